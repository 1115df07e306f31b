// The cut for a dragged point: what the read-out says of it, what is copied, and its plane in the 3D view.
import type { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { cutIfAny } from '../../convex/cuts/cut-map';
import { roundedCut } from '../../convex/cuts/rounded';
import type { Cut, Side } from '../../convex/cuts/side';
import type { ExactFunction } from '../../convex/function/exact-function';
import { polynomial } from '../../convex/function/expression';
import { Refusal } from '../../convex/function/refusal';
import { approximatePoint, type RealPoint } from '../../geometry/point';
import type { FunctionResult, MapResult } from '../../language';
import { operandOf } from '../../language/evaluation/apply';
import { cutSideOf } from '../../language/result';
import type { Wording } from '../../protocol';
import { Printer, type Notation } from '../../render';
import type { Plane } from '../../render/plot';
import { DIGITS } from './listing';

/** In characters of LaTeX. A longer cut is rounded in the read-out, and still copied exactly. */
const LONGEST_EXACT = 70;

/** The function that a view's cuts are of, and their side. */
export interface Cutting {
  readonly f: ExactFunction;
  readonly side: Side;
}

/** The two envelopes have cuts, and so have the maps to them. */
export function cuttingOf(result: FunctionResult | MapResult): Cutting | undefined {
  if (result.kind === 'map') {
    const [side, operand] = [cutSideOf(result.derivation), operandOf(result)];
    return side && operand && { f: operand.function, side };
  }
  const { kind, source: f } = result.function;
  return kind.endsWith('envelope') ? { f, side: kind === 'envelope' ? 'below' : 'above' } : undefined;
}

export interface ShownCut {
  /** LaTeX. */
  readonly fact: string;
  /** In the result notation. */
  readonly text: string;
  readonly plane: Plane;
}

export function cutShown(
  result: FunctionResult | MapResult,
  point: RealPoint,
  wording?: Wording,
): ShownCut | undefined {
  const cutting = cuttingOf(result);
  const cut = cutting && cutOf(cutting, point);
  if (!cut) return undefined;
  const written = (notation: Notation, digits?: number): { text: string; isRounded: boolean } => {
    const rounded = digits ? roundedCut(cutting.f, cutting.side, cut, digits) : undefined;
    const { slope, intercept } = rounded ?? cut;
    const printer = Printer.inline(result.variables, notation, [], {
      ...result.presentation,
      digits: rounded && digits,
    });
    const isRounded = !coefficients(rounded ?? cut).every((value, k) => value.equals(coefficients(cut)[k]));
    return { text: printer.expression(polynomial(RealPolynomial.of(intercept, slope.x, slope.y))), isRounded };
  };
  const digits = result.presentation?.digits ?? (wording?.isDecimal ? DIGITS : undefined);
  const asked = written('latex', digits);
  const { text, isRounded } = digits || asked.text.length <= LONGEST_EXACT ? asked : written('latex', DIGITS);
  return {
    fact: `\\text{cut} ${isRounded ? '\\approx' : '='} ${text}`,
    text: written('ascii', digits).text,
    plane: { slope: approximatePoint(cut.slope), intercept: cut.intercept.toNumber() },
  };
}

function coefficients({ slope, intercept }: Cut): Real[] {
  return [slope.x, slope.y, intercept];
}

/** The read-out has other things to say where cuts are refused. */
function cutOf({ f, side }: Cutting, point: RealPoint): Cut | undefined {
  try {
    return cutIfAny(f, side, point);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
