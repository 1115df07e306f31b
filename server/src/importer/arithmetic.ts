// Arithmetic on numbers in a matrix, such as 1/3 or (1+sqrt(5))/2: the part of MATLAB and Scilab that the .plq language
// reads in the same way. The language's own evaluator would bring the whole engine into the server's main thread.
import { Real } from '../algebra/real';
import { LIMITS } from '../language/limits';
import { isNumber, numberIn, type InputCell } from './numbers';

const LONGEST = 400;
const TOKEN = /[\d.]+(?:e[-+]?\d+)?(?:\^-?\d{1,2}(?![\d.]))?|sqrt\(|./gi;

/** Undefined for anything else, for a division by 0, and for the root of a negative number. Only a number has a power. */
export function arithmeticValue({ text, line }: InputCell): Real | undefined {
  if (text.length > LONGEST || text.split('sqrt').length > LIMITS.roots + 1) return undefined;
  const tokens = (text.match(TOKEN) ?? []).reverse();
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens.at(-1) ?? '') ? tokens.pop() : undefined;

  function sum(): Real | undefined {
    let total = product();
    for (let sign = take('+', '-'); sign; sign = take('+', '-')) {
      const term = product();
      total = term && total?.add(sign === '-' ? term.neg() : term);
    }
    return total;
  }

  function product(): Real | undefined {
    let total = operand();
    for (let sign = take('*', '/'); sign; sign = take('*', '/')) {
      const factor = operand();
      total = sign === '*' ? factor && total?.mul(factor) : factor?.sign() ? total?.div(factor) : undefined;
    }
    return total;
  }

  function operand(): Real | undefined {
    const token = tokens.pop() ?? '';
    if (token === '-') return operand()?.neg();
    if (token === '(' || token === 'sqrt(') {
      const inner = sum();
      if (!take(')') || !inner) return undefined;
      return token === '(' ? inner : inner.sign() < 0 ? undefined : inner.sqrt();
    }
    const [base, exponent = '1'] = token.split('^');
    if (!isNumber(base, ['point'])) return undefined;
    const { value } = numberIn({ text: base, line }, 'point');
    return value.isZero() && Number(exponent) < 1 ? undefined : Real.of(value.pow(Number(exponent)));
  }

  const value = sum();
  return tokens.length ? undefined : value;
}
