// Numbers as people and spreadsheets write them. The digits are kept, so 0.10 stays 0.10 in the .plq file.
import { plainDecimal } from '../algebra/decimal';
import { Rational } from '../algebra/rational';
import { ImportFault, quoted } from './fault';
import { IMPORT_LIMITS } from './limits';

export type DecimalMark = 'point' | 'comma';

export interface Written {
  readonly value: Rational;
  /** In the .plq language. */
  readonly text: string;
}

export interface InputCell {
  readonly text: string;
  readonly line: number;
}

/** The whole part may be in groups of three, parted by the other mark, a space or an apostrophe. */
function pattern(mark: string, other: string): RegExp {
  const whole = String.raw`[1-9]\d{0,2}(?<gap>[${other}\s'’])\d{3}(?:\k<gap>\d{3})*|\d*`;
  return new RegExp(
    String.raw`^(?<sign>[-+−–]?)(?=[${mark}]?\d)(?<whole>${whole})(?:[${mark}](?<fraction>\d*))?(?:[eEdD](?<exponent>[-+−]?\d+))?$`,
  );
}

const PATTERNS = { point: pattern('.', ','), comma: pattern(',', '.') };
const FRACTION = /^([-+−–]?\d+)\/(\d*[1-9]\d*)$/;

export function isNumber(text: string, marks: readonly DecimalMark[] = ['point', 'comma']): boolean {
  return !text.endsWith(',') && (marks.some((mark) => PATTERNS[mark].test(text)) || FRACTION.test(text));
}

export function numberIn({ text, line }: InputCell, mark: DecimalMark): Written {
  if (!isNumber(text)) throw new ImportFault(`${quoted(text)} is not a finite number.`, line);
  if (!isNumber(text, [mark])) throw new ImportFault(`${quoted(text)} is not a number with a decimal ${mark}.`, line);
  const { length, exponent: most } = IMPORT_LIMITS;
  if (text.length > length) throw new ImportFault(`${quoted(text)} has more than ${length} characters.`, line);
  const ascii = (part: string): string => part.replace(/[−–]/, '-').replace('+', '');
  const parts = PATTERNS[mark].exec(text)?.groups;
  if (!parts) {
    const [top, bottom] = ascii(text).split('/');
    return { value: Rational.of(BigInt(top), BigInt(bottom)), text: `${top}/${bottom}` };
  }
  const { fraction = '', exponent = '' } = parts as Partial<typeof parts>;
  const [sign, whole, power] = [ascii(parts.sign), parts.whole.replace(/\D/g, ''), Number(ascii(exponent))];
  if (Math.abs(power) > most) throw new ImportFault(`The exponent of ${quoted(text)} is beyond ±${most}.`, line);
  const value = Rational.of(BigInt(sign + whole + fraction)).mul(Rational.of(10).pow(power - fraction.length));
  const digits = `${whole || '0'}${fraction && `.${fraction}`}${exponent && `e${ascii(exponent)}`}`;
  return { value, text: value.isZero() ? digits : sign + digits };
}

/**
 * The decimal mark of a table. Any number that can be read in only one way settles it. If there is none, a number such
 * as 1,234 is ambiguous, and so is 1.234 unless `isPointUsual`.
 */
export function markOf(cells: readonly InputCell[], isPointUsual: boolean): DecimalMark {
  const only = (mark: DecimalMark, other: DecimalMark): InputCell | undefined =>
    cells.find(({ text }) => isNumber(text, [mark]) && !isNumber(text, [other]));
  const [point, comma] = [only('point', 'comma'), only('comma', 'point')];
  if (point && comma) {
    const [first, second] = point.line <= comma.line ? [point, comma] : [comma, point];
    throw new ImportFault(
      `${quoted(second.text)} has another decimal mark than ${quoted(first.text)} on line ${first.line}.`,
      second.line,
    );
  }
  if (point ?? comma) return point ? 'point' : 'comma';
  const unclear = cells.find(({ text }) => isNumber(text) && (isPointUsual ? /,/ : /[.,]/).test(text));
  if (!unclear) return 'point';
  const readings = (['point', 'comma'] as const).map((mark) => numberIn(unclear, mark).text);
  const message = `${quoted(unclear.text)} is ${readings[0]} with a decimal point, and ${readings[1]} with a decimal comma.`;
  throw new ImportFault(message, unclear.line, 'decimal');
}

/** A number that was computed: a decimal if that ends and is not much longer than its fraction. */
export function computed(value: Rational): Written {
  const decimal = plainDecimal(value);
  return { value, text: decimal && decimal.length <= value.key.length + 3 ? decimal : value.key };
}
