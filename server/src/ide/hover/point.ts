import { ENVELOPE } from '../../convex/operations/envelope';
import { derivedBy } from '../../language/result';
import type { Extended, Subdifferential, Support } from '../../convex/function/result';
import { explainedSubdifferential } from '../../convex/maps/slopes';
import type { Point } from '../../geometry/point';
import { slopeVariables, type FunctionResult, type FunctionSubject } from '../../language';
import type { Presentation } from '../../language/presentation';
import { formatCaveat, formatPoint, formatSupport, formatTitle, Printer } from '../../render';
import type { Block } from '../markup';
import { unlessRefused } from '../refusals';
import { brief, briefSet, constantBlocks, isSmall, omitted } from './brief';
import { equalsNumber, pictureBlocks } from './result';

const MOST_FUNCTIONS = 3;

/** The value and the subdifferential there of each function. */
export function pointBlocks(
  point: Point,
  functions: readonly FunctionSubject[],
  hasPictures: boolean,
  presentation: Presentation,
): Block[] {
  if (!functions.length)
    return [{ kind: 'text', text: `The point ${brief(formatPoint(point, 'unicode', 2, presentation))}` }];
  const sections = functions.slice(0, MOST_FUNCTIONS).map(({ result }) => atPoint(result, point, hasPictures));
  return [
    ...sections.flatMap((blocks, k): Block[] => (k ? [{ kind: 'rule' }, ...blocks] : blocks)),
    ...omitted(functions.length - MOST_FUNCTIONS, 'function'),
  ];
}

function atPoint(result: FunctionResult, point: Point, hasPictures: boolean): Block[] {
  const { function: f } = result;
  const value = f.valueAt(point);
  const call = applied(result, point);
  const heading: Block = { kind: 'heading', text: `${call} ${equalsNumber(value, undefined, result.presentation)}` };
  // A formula in results has values even where it has no subdifferential that can be computed.
  const set = unlessRefused(() => explainedSubdifferential(f, point));
  if (!set) return [heading];
  const slopes = slopeVariables(result);
  const printer = Printer.naming(slopes, 'unicode', [], result.presentation);
  return [
    heading,
    { kind: 'text', text: `∂${call} = ${briefSet(set, printer)}` },
    ...constantBlocks(printer),
    ...whyEmpty(result, point, value, set),
    ...(set.support ? supportBlocks(result, set.support) : []),
    ...(hasPictures ? pictureBlocks(set, slopes) : []),
  ];
}

/** f*(1, 2) */
function applied({ derivation, function: f, presentation }: FunctionResult, point: Point): string {
  const at = brief(formatPoint(point, 'unicode', f.dimension, presentation));
  return formatTitle(derivation, 'unicode') + (f.dimension === 1 ? `(${at})` : at);
}

function whyEmpty(result: FunctionResult, point: Point, value: Extended, { caveat }: Subdifferential): Block[] {
  if (caveat !== 'above' && caveat !== 'outside') return caveat ? [{ kind: 'text', text: formatCaveat(caveat) }] : [];
  const name = formatTitle(result.derivation, 'unicode');
  const local = caveat === 'above' ? 'For local slopes use clarke.' : 'The local notion, clarke, is empty too.';
  const say = (reason: string): Block[] => [{ kind: 'text', text: `It is empty because ${reason}. ${local}` }];
  if (value === 'inf') return say(`the point is outside the domain of ${name}`);
  if (value === '-inf') return say(`${name} is not finite here`);
  const reason = `${name} is not convex and lies above its convex envelope here`;
  if (!isSmall(result.function)) return say(reason);
  const closure: FunctionResult = {
    ...result,
    function: result.function.envelope(),
    derivation: derivedBy(ENVELOPE, result.derivation),
  };
  return say(
    `${reason}: ${applied(closure, point)} ${equalsNumber(closure.function.valueAt(point), undefined, result.presentation)}`,
  );
}

/** The cut that an envelope gives at the point, and the combination that shows it to be tight. */
function supportBlocks(
  { derivation, variables, function: f, presentation }: FunctionResult,
  support: Support,
): Block[] {
  // Rounded to the nearest, the plane might no longer lie below the function.
  const printer = Printer.naming(variables, 'unicode', [], { ...presentation, digits: undefined });
  const { plane, points, rays } = formatSupport(support, printer);
  const original = formatTitle('of' in derivation ? derivation.of : derivation, 'unicode');
  const rows = points.map(({ weight, point, value }) => [weight, point, value].map(brief));
  const blocks: Block[] = [
    { kind: 'text', text: `Supporting ${f.dimension === 1 ? 'line' : 'plane'}: ${brief(plane)}` },
    { kind: 'text', text: 'The value is attained by this combination:' },
    { kind: 'table', head: ['weight', 'point', original], rows },
  ];
  if (rays.length) blocks.push({ kind: 'text', text: `plus the direction ${brief(rays.join(' and '))}, at infinity` });
  return [...blocks, ...constantBlocks(printer)];
}
