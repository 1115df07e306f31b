// Short forms of a function or a map of one variable, over any ordered field: |x| and sign(x) where the graph is
// symmetric, and one max or min where the formulas allow it. Every form has exactly the graph of the pieces, so it serves
// a function, whose least value counts, and a map, all of whose values count. The cost is quadratic in the pieces.
import type { Ordered } from '../../algebra/ordered-field';
import { EVERYWHERE } from '../../geometry/condition';
import { and, compare, or, type Constraint } from '../function/constraint';
import { abs, extremum, negation, product, sign, square, sum, X, ZERO, type Expression } from '../function/expression';
import { extremumOf, opposite } from './extremum';
import { LineAlgebra, type PieceInterval, type LinePiece, type NumberWriter } from './line-pieces';
import type { ShortRow } from './short-form';

/** The pieces come from left to right. The forms come with the fewest rows first, and the plain rows are among them. */
export function lineForms<N extends Ordered<N>>(
  writer: NumberWriter<N>,
  pieces: readonly LinePiece<N>[],
): ShortRow[][] {
  const algebra = new LineAlgebra(writer);
  const plain = algebra.normalised(pieces);
  const folds = foldsOf(algebra, plain);
  // The soft threshold is also min(max(x − λ, 0), x + λ), but it is known by its sign(x). A clip is known as a clip.
  const mayNest =
    !folds.some(({ isOdd }) => isOdd) || plain.filter(({ coefficients }) => coefficients.length > 1).length < 2;
  return [...folds, { pieces: plain }]
    .flatMap((fold) => new FoldWriter(algebra, fold).forms(mayNest || 'centre' in fold))
    .sort((a, b) => a.length - b.length);
}

/** Where the pieces are. */
export function lineDomain<N extends Ordered<N>>(writer: NumberWriter<N>, pieces: readonly LinePiece<N>[]): Constraint {
  return new FoldWriter(new LineAlgebra(writer), { pieces }).domain();
}

/** With a centre c, these are the pieces of a function of |x − c|; if it is odd, it is to be multiplied by sign(x). */
interface LineFold<N> {
  readonly pieces: readonly LinePiece<N>[];
  readonly centre?: N;
  readonly isOdd?: boolean;
}

/** A graph can only be symmetric about the middle of its outermost breakpoints. */
function foldsOf<N extends Ordered<N>>(algebra: LineAlgebra<N>, pieces: readonly LinePiece<N>[]): LineFold<N>[] {
  const { field } = algebra.writer;
  const ends = pieces.flatMap(({ low, high }) => [low, high]).filter((end) => end !== undefined);
  if (pieces.length < 2 || !ends.length) return [];
  const middle = ends[0].add(ends[ends.length - 1]).div(field.of(2));
  const centres = algebra.areEqual(middle, field.ZERO) ? [] : [{ centre: middle, isOdd: false }];
  return [{ centre: field.ZERO, isOdd: false }, { centre: field.ZERO, isOdd: true }, ...centres].flatMap((symmetry) => {
    const centred = pieces.map((piece) => algebra.shifted(piece, symmetry.centre));
    const half = rightHalf(algebra, centred, symmetry.isOdd ? -1 : 1);
    return half ? [{ ...symmetry, pieces: half }] : [];
  });
}

/** The pieces over x ≥ 0, if the mirror image of every piece is a piece too. */
function rightHalf<N extends Ordered<N>>(
  algebra: LineAlgebra<N>,
  pieces: readonly LinePiece<N>[],
  parity: 1 | -1,
): LinePiece<N>[] | undefined {
  const { ZERO } = algebra.writer.field;
  const half: LinePiece<N>[] = [];
  for (const piece of pieces) {
    const image = algebra.mirrored(piece, parity);
    if (!pieces.some((other) => algebra.areSamePiece(other, image))) return undefined;
    if (algebra.areSamePiece(piece, image)) half.push({ ...piece, low: ZERO, isLowOpen: false });
    else if (piece.low && algebra.isAtLeastZero(piece.low)) half.push(piece);
    else if (!image.low || !algebra.isAtLeastZero(image.low)) return undefined;
  }
  // Since sign(0) = 0, an odd form has no other value at 0.
  const keepsZero = ({ low, isLowOpen, coefficients }: LinePiece<N>): boolean =>
    !!low && (!!isLowOpen || algebra.writer.sign(low) === 1 || algebra.areSame(coefficients.slice(0, 1), []));
  return parity > 0 || half.every(keepsZero) ? half : undefined;
}

/** The ways to state one fold. */
class FoldWriter<N extends Ordered<N>> {
  private readonly writer: NumberWriter<N>;
  private readonly variable: Expression;
  private readonly formulas: (readonly N[])[] = [];
  private readonly owners: readonly number[];

  constructor(
    private readonly algebra: LineAlgebra<N>,
    private readonly fold: LineFold<N>,
  ) {
    const { writer } = algebra;
    this.writer = writer;
    this.variable = fold.centre ? abs(writer.polynomial([fold.centre.neg(), writer.field.ONE], X)) : X;
    this.owners = fold.pieces.map(({ coefficients }) => {
      const known = this.formulas.findIndex((formula) => algebra.areSame(formula, coefficients));
      return known < 0 ? this.formulas.push(coefficients) - 1 : known;
    });
  }

  forms(mayNest: boolean): ShortRow[][] {
    const rows = this.formulas.map((formula, k) => ({
      formula: this.signedFormula(formula),
      where: or(...this.fold.pieces.filter((_, cell) => this.owners[cell] === k).map((piece) => this.within(piece))),
    }));
    if (rows.length < 2) return [rows];
    const where = this.domain();
    const whole = [...this.hinges(), ...this.extrema(mayNest)];
    return [
      ...whole.map((formula) => [{ formula: this.fold.isOdd ? product(sign(X), formula) : formula, where }]),
      rows,
    ];
  }

  domain(): Constraint {
    return or(...this.algebra.joined(this.fold.pieces).map((interval) => this.within(interval)));
  }

  private write(coefficients: readonly N[]): Expression {
    return this.writer.polynomial(coefficients, this.variable);
  }

  /** The odd powers of an odd function need no sign: x − λ·sign(x). */
  private signedFormula(coefficients: readonly N[]): Expression {
    if (!this.fold.isOdd) return this.write(coefficients);
    const [even, odd] = [0, 1].map((parity) =>
      this.algebra.trimmed(coefficients.map((c, k) => (k % 2 === parity ? c : this.writer.field.ZERO))),
    );
    if (!even.length) return this.writer.polynomial(odd, X);
    const isPlain =
      !odd.length || (odd.length === 2 && even.length === 1 && this.algebra.areEqual(odd[1], this.writer.field.ONE));
    if (!isPlain) return product(sign(X), this.write(coefficients));
    return sum(this.writer.polynomial(odd, X), product(this.write(even), sign(X)));
  }

  private within(interval: PieceInterval<N>): Constraint {
    const { algebra, writer, variable } = this;
    const { centre } = this.fold;
    const { low, high, isLowOpen, isHighOpen } = interval;
    const startsAtCentre = !!centre && !isLowOpen && algebra.areEqual(low, writer.field.ZERO);
    if (algebra.isPoint(interval))
      return startsAtCentre
        ? compare(X, '==', writer.number(centre))
        : compare(variable, '==', writer.number(interval.low));
    return and(
      low && !startsAtCentre ? compare(variable, isLowOpen ? '>' : '>=', writer.number(low)) : EVERYWHERE,
      high ? compare(variable, isHighOpen ? '<' : '<=', writer.number(high)) : EVERYWHERE,
    );
  }

  private extrema(mayNest: boolean): Expression[] {
    const { algebra, formulas, owners } = this;
    const found = extremumOf(
      owners,
      (cell, formula, direction) => {
        const [own, other] = [formulas[owners[cell]], formulas[formula]];
        const gap = direction > 0 ? algebra.difference(own, other) : algebra.difference(other, own);
        return algebra.isNonnegativeOn(gap, this.fold.pieces[cell]);
      },
      mayNest,
    );
    if (!found) return [];
    // What varies comes before a constant, as in max(|x| − λ, 0).
    const operands = (numbers: readonly number[]): Expression[] =>
      numbers
        .map((k) => formulas[k])
        .sort((p, q) => +(p.length < 2) - +(q.length < 2))
        .map((p) => this.write(p));
    const inner = found.inner.length ? [extremum(opposite(found.kind), ...operands(found.inner))] : [];
    const whole = extremum(found.kind, ...inner, ...operands(found.outer));
    return [...(formulas.length === 2 && !inner.length ? this.kinks(found.kind) : []), whole];
  }

  /** max(q + l, q − l) = q + |l|, for an affine l and a q with no linear term. */
  private kinks(kind: 'max' | 'min'): Expression[] {
    const { algebra, writer } = this;
    const [p, q] = this.formulas;
    const half = algebra.difference(p, q).map((c) => c.div(writer.field.of(2)));
    const mean = algebra.difference(p, half);
    if (half.length !== 2 || (mean[1] && writer.sign(mean[1]) !== 0)) return [];
    const size = abs(this.write(writer.sign(half[1]) === -1 ? half.map((c) => c.neg()) : half));
    return [sum(this.write(mean), kind === 'max' ? size : negation(size))];
  }

  /** c + a·max(x − b, 0)², for a constant that a parabola continues smoothly from b. */
  private hinges(): Expression[] {
    const { algebra, writer } = this;
    const { pieces } = this.fold;
    const flat = pieces.findIndex(({ coefficients }) => coefficients.length < 2);
    const joint = pieces[0].high;
    if (pieces.length !== 2 || flat < 0 || !joint || !algebra.areEqual(joint, pieces[1].low)) return [];
    const rise = algebra.difference(pieces[1 - flat].coefficients, pieces[flat].coefficients);
    const around = algebra.shifted({ coefficients: rise }, joint).coefficients;
    if (around.length !== 3 || !algebra.areSame(around.slice(0, 2), [])) return [];
    const { ONE } = writer.field;
    const hinge = extremum('max', this.write(flat ? [joint, ONE.neg()] : [joint.neg(), ONE]), ZERO);
    return [sum(product(writer.number(around[2]), square(hinge)), this.write(pieces[flat].coefficients))];
  }
}
