// The overlay of the regions of all the functions in a formula, with the formula worked out on each part.
//
// It works from the outside in: an operand is asked only about the sets on which the operands before it are finite.
// Every set that it returns is proved not to be empty. The cost is one test for each pair of sets whose boxes meet.
import type { Polynomial } from '../../../algebra/polynomial';
import { RationalFunction } from '../../../algebra/rational-function';
import { pointKey, type Vector } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { basicSet, setContains, type BasicSet } from '../../../geometry/semialgebraic/basic-set';
import { constant } from '../../function/expression';
import { isReason, Refusal } from '../../function/refusal';
import { pieceOf } from '../calculus/cell';
import { FormulaError, type Limits } from '../calculus/failure';
import { asAffine, isPartial, isPlain, type Cases, type Formula } from '../calculus/formula';
import { checkSize, gather } from '../calculus/limits';
import { limitsOfPieces } from '../pieces-table';
import { PulledBack } from './call';
import { extremeOn, leastOfParts, partOn, splitBySign, type Part } from './parts';
import {
  absolute,
  added,
  isShort,
  multiplied,
  negative,
  ofFraction,
  raised,
  type RegionFormula,
} from './region-formula';

type Call = Extract<Cases, { kind: 'call' }>;

export class Overlay {
  /** The thinner sets on which a called function jumps, is thin, reads 0/0 or only touches. They need their own look. */
  readonly seams: BasicSet[] = [];
  /** Each function at each of its arguments. */
  readonly calls = new Map<string, PulledBack>();
  private readonly callees = new Map<Call['callee'], number>();
  /** The convex parts of the domain that is being worked on. */
  private domain: readonly Polyhedron[] = [];

  constructor(private readonly limits: Limits) {}

  /** Lists of parts whose least is the formula on a domain. The parts of one list have one dimension. */
  on(formula: Formula, domain: readonly Polyhedron[]): Part[][] {
    this.domain = domain;
    const lists = [2, 1, 0].map((thickness) => {
      const shapes = domain.filter(({ dimension }) => dimension === thickness);
      return gather(shapes, this.limits, (shape) => this.partsOn(formula, basicSet(shape)));
    });
    for (let seam = this.seams.pop(); seam; seam = this.seams.pop()) lists.push(this.partsOn(formula, seam));
    return lists.filter((parts) => parts.length);
  }

  /** Parts of the set's own dimension, which tile the subset where the formula is finite. */
  private partsOn(formula: Formula, set: BasicSet): Part[] {
    const parts = isPlain(formula) ? this.plain(formula, set) : this.cases(formula, set);
    for (const {
      formula: { fraction },
    } of parts)
      if (fraction) checkSize(fraction, this.limits);
    return parts;
  }

  private cases(formula: Cases, set: BasicSet): Part[] {
    switch (formula.kind) {
      case 'sum':
        return this.fold(formula.operands, set, (common, a, b) => partOn(common, added(a, b)));
      case 'product':
        return this.fold(formula.operands, set, (common, a, b) => partOn(common, multiplied(a, b)));
      case 'max':
        return this.fold(formula.operands, set, (common, a, b) => extremeOn('max', common, a, b));
      case 'min': {
        if (formula.partial) return formula.operands.map((operand) => this.partsOn(operand, set)).reduce(leastOfParts);
        return this.fold(formula.operands, set, (common, a, b) => extremeOn('min', common, a, b));
      }
      case 'abs':
        return gather(this.partsOn(formula.operand, set), this.limits, absoluteParts);
      case 'power':
        return this.partsOn(formula.operand, set).flatMap((part) => this.power(part, formula.exponent));
      case 'call':
        return this.call(formula, set);
      case 'parametric':
        throw new TypeError('A formula with parameters has no pieces');
      case 'constant':
        throw new Refusal({ kind: 'irrational-formula', formula: constant(formula.value) });
    }
  }

  private fold(
    operands: readonly Formula[],
    set: BasicSet,
    combine: (common: BasicSet, a: RegionFormula, b: RegionFormula) => Part[],
  ): Part[] {
    const [first, ...others] = [...operands.filter(isPartial), ...operands.filter((operand) => !isPartial(operand))];
    const extend = (parts: Part[], operand: Formula): Part[] =>
      gather(parts, this.limits, (a) =>
        this.partsOn(operand, a.set).flatMap((b) => combine(b.set, a.formula, b.formula)),
      );
    return others.reduce(extend, this.partsOn(first, set));
  }

  /** A quotient takes its least limit where it reads 0/0, as it does in a piece. */
  private plain(value: RationalFunction, set: BasicSet): Part[] {
    const takes = (sign: 1 | -1): boolean => this.domain.some((shape) => shape.reaches(value.denominator, sign));
    if (value.isPolynomial || !isShort(value) || takes(1) === takes(-1)) return partOn(set, ofFraction(value));
    const limits = limitsOfPieces(this.domain.map((domain) => pieceOf({ value, domain }, 0)));
    for (const { point, value: limit } of limits.filter((each) => setContains(set, each.point))) {
      if (set.dimension === 0) return [{ set, formula: ofFraction(RationalFunction.constant(limit)) }];
      this.addSeam(basicSet(Polyhedron.point(point)));
    }
    return partOn(set, ofFraction(value));
  }

  private power({ set, formula }: Part, exponent: number): Part[] {
    if (formula.fraction) checkSize(formula.fraction, this.limits, Math.abs(exponent));
    if (exponent >= 0 || !formula.fraction?.isZero()) return partOn(set, raised(formula, exponent));
    if (this.domain.some(({ dimension }) => dimension > set.dimension)) return [];
    throw new FormulaError({ kind: 'division-by-zero' });
  }

  private call({ callee, x, y }: Call, whole: BasicSet): Part[] {
    return gather(this.partsOn(x, whole), this.limits, (first) =>
      this.partsOn(y, first.set).flatMap((second) => {
        const at = { x: asAffine(x) ?? affine(first.formula), y: asAffine(y) ?? affine(second.formula) };
        const { parts, seams } = this.pulledBack(callee, at).on(second.set);
        for (const seam of seams) this.addSeam(seam);
        return parts;
      }),
    );
  }

  private pulledBack(callee: Call['callee'], at: Vector<Polynomial>): PulledBack {
    if (!this.callees.has(callee)) {
      const pieces = callee.pieces();
      if (isReason(pieces) && pieces.kind === 'improper') throw new Refusal(pieces);
      this.callees.set(callee, this.callees.size);
    }
    const name = `${this.callees.get(callee)}(${at.x.key};${at.y.key})`;
    const call = this.calls.get(name) ?? new PulledBack(name, callee, at);
    this.calls.set(name, call);
    return call;
  }

  private addSeam(seam: BasicSet): void {
    const place = ({ polyhedron }: BasicSet): string | false =>
      !polyhedron.dimension && pointKey(polyhedron.vertices[0]);
    const key = place(seam);
    if (!key || !this.seams.some((known) => place(known) === key)) this.seams.push(seam);
  }
}

function absoluteParts(part: Part): Part[] {
  const { set, formula } = part;
  const signed = splitBySign(part);
  if (!signed) return [{ set, formula: absolute(formula) }];
  return signed.flatMap((each) => partOn(each.set, each.isNegative ? negative(formula) : formula));
}

function affine({ fraction, expression }: RegionFormula): Polynomial {
  if (!fraction) throw new Refusal({ kind: 'irrational-formula', formula: expression });
  if (!fraction.isPolynomial || fraction.degree > 1)
    throw new FormulaError({ kind: 'nonaffine-argument', formula: fraction });
  return fraction.numerator;
}
