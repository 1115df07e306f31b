// Proves that a stated result from one case is right in another, by comparing it with that case's own result.
//
// The point (x, y) and a map's image are taken as further parameters. The comparison is then a computation like any
// other, and the search tries it on every path: in every region, on every border and at every corner.
import type { Constraint } from '../../convex/function/constraint';
import { contains, operandsOf, type Expression } from '../../convex/function/expression';
import type { MapRow } from '../../convex/function/map';
import type { Stated, StatedFunction, StatedMap, StatedRow } from '../../convex/function/stated';
import { holds, read, Undefined, type Interpretation } from '../number/read';
import type { Run } from '../number/run';
import type { Symbolic } from '../number/symbolic';

/** May throw `Undefined`. Short forms are not looked at. */
export function agree(candidate: Stated, own: Stated, run: Run): boolean {
  if (candidate.kind === 'function' && own.kind === 'function' && candidate.summands && own.summands) {
    const theirs = own.summands;
    return candidate.summands.every((summand, k) => agree(summand, theirs[k], run));
  }
  const interpretation = run.atAnyPoint();
  for (const expression of expressionsOf(candidate)) requireConstants(expression, interpretation);
  if (candidate.kind === 'function' && own.kind === 'function') return agreeAsFunctions(candidate, own, interpretation);
  if (candidate.kind === 'map' && own.kind === 'map') return agreeAsMaps(candidate, own, interpretation);
  if (candidate.kind === 'set' && own.kind === 'set') {
    return (
      holds(candidate.where, interpretation) === holds(own.where, interpretation) &&
      hasNoEmptyInterval(candidate, interpretation)
    );
  }
  if (candidate.kind !== 'number' || own.kind !== 'number') return false;
  const [here, there] = [candidate.witness, own.witness];
  const differs = (coordinate: Expression, k: number): boolean =>
    !there || read(coordinate, interpretation).compare(read(there.point[k], interpretation)) !== 0;
  if (here?.isLimit !== there?.isLimit || here?.point.some(differs)) return false;
  const [a, b] = [candidate.value, own.value];
  return typeof a === 'string' || typeof b === 'string'
    ? a === b
    : !read(a, interpretation).compare(read(b, interpretation));
}

function agreeAsFunctions(
  candidate: StatedFunction,
  own: StatedFunction,
  interpretation: Interpretation<Symbolic>,
): boolean {
  const rows = candidate.rows.filter(({ where }) => holds(where, interpretation));
  if (rows.filter(({ where }) => holdsStrictly(where, interpretation)).length > 1) return false;
  const mine = valuesOf(candidate, rows, interpretation);
  const ownRows = own.rows.filter(({ where }) => holds(where, interpretation));
  const theirs = valuesOf(own, ownRows, interpretation);
  if (!mine.length || !theirs.length) return mine.length === theirs.length && candidate.elsewhere === own.elsewhere;
  const best = ({ elsewhere }: StatedFunction, values: readonly Symbolic[]): Symbolic =>
    values.reduce((a, b) => (a.compare(b) > 0 === (elsewhere === '-inf') ? a : b));
  const truth = best(own, theirs);
  return (candidate.mayDisagree ? [best(candidate, mine)] : mine).every((value) => !value.compare(truth));
}

function valuesOf(
  { limits }: StatedFunction,
  rows: readonly StatedRow[],
  interpretation: Interpretation<Symbolic>,
): Symbolic[] {
  const isHere = (point: readonly Expression[]): boolean =>
    point.every((coordinate, k) => !read(coordinate, interpretation).compare(k ? interpretation.Y : interpretation.X));
  return rows.flatMap(({ formula }) => {
    try {
      return [read(formula, interpretation)];
    } catch (error) {
      if (!(error instanceof Undefined) || error.cause !== 'pole') throw error;
      return limits.filter(({ point }) => isHere(point)).map(({ value }) => read(value, interpretation));
    }
  });
}

/** Where both give single points, those are compared. Only a whole set needs the image as a further parameter. */
function agreeAsMaps(candidate: StatedMap, own: StatedMap, interpretation: Interpretation<Symbolic>): boolean {
  const [mine, theirs] = [candidate, own].map(({ rows }) => rows.filter(({ where }) => holds(where, interpretation)));
  const pointOf = ({ value }: MapRow): Symbolic[] => value?.map((formula) => read(formula, interpretation)) ?? [];
  const has = (rows: readonly MapRow[], image: (index: number) => Symbolic): boolean =>
    rows.some((row) => (row.set ? holds(row.set, interpretation) : pointOf(row).every((c, k) => !c.compare(image(k)))));
  if ([...mine, ...theirs].some(({ set }) => set)) {
    const image = (index: number): Symbolic => interpretation.parameter(`#${index}`);
    const isInOrder = ({ ends: [low, high] = [undefined, undefined] }: MapRow): boolean =>
      !low || !high || read(low, interpretation).compare(read(high, interpretation)) <= 0;
    return has(mine, image) === has(theirs, image) && mine.every(isInOrder);
  }
  const isAmong = (rows: readonly MapRow[], others: readonly MapRow[]): boolean =>
    rows.map(pointOf).every((point) => has(others, (index) => point[index]));
  return isAmong(mine, theirs) && isAmong(theirs, mine);
}

/** Nobody writes [b, a] for the empty set. */
function hasNoEmptyInterval(
  { intervals = [] }: Extract<Stated, { kind: 'set' }>,
  interpretation: Interpretation<Symbolic>,
): boolean {
  return intervals.every(
    ({ low, high }) => !low || !high || read(low, interpretation).compare(read(high, interpretation)) <= 0,
  );
}

/** With every ≤ read as <. Two regions that both hold in this sense overlap. */
function holdsStrictly(constraint: Constraint, interpretation: Interpretation<Symbolic>): boolean {
  if ('operands' in constraint) {
    const test = (operand: Constraint): boolean => holdsStrictly(operand, interpretation);
    const { kind, operands } = constraint;
    return kind === 'and' || kind === 'all' ? operands.every(test) : operands.some(test);
  }
  const terms = termsOf(constraint).map((term) => read(term, interpretation));
  if (terms.length === 1) terms.push(interpretation.ZERO);
  return holds(constraint, interpretation) && terms.every((term, k) => !k || term.compare(terms[k - 1]));
}

/** A constant such as 1/(2a) must have a value even in a row that holds nowhere, since exported code works it out. */
function requireConstants(expression: Expression, interpretation: Interpretation<Symbolic>): void {
  const varies = (part: Expression): boolean =>
    contains(part, (e) =>
      e.kind === 'polynomial' ? e.polynomial.degree > 0 : e.kind === 'symbol' && e.name[0] === '#',
    );
  if (expression.kind === 'sqrt' && !varies(expression)) return void read(expression, interpretation);
  if (expression.kind === 'quotient') {
    const { denominator } = expression;
    const factors = denominator.kind === 'product' ? denominator.operands : [denominator];
    if (factors.some((factor) => !varies(factor) && !read(factor, interpretation).sign())) throw new Undefined();
  }
  for (const operand of operandsOf(expression)) requireConstants(operand, interpretation);
}

function expressionsOf(stated: Stated): readonly Expression[] {
  switch (stated.kind) {
    case 'function':
      return stated.rows.flatMap(({ formula, where }) => [formula, ...termsOf(where)]);
    case 'map':
      return stated.rows.flatMap(({ value = [], where, set }) => [
        ...value,
        ...termsOf(where),
        ...(set ? termsOf(set) : []),
      ]);
    case 'set':
      return termsOf(stated.where);
    case 'number':
      return [];
  }
}

export function termsOf(constraint: Constraint): readonly Expression[] {
  if ('operands' in constraint) return constraint.operands.flatMap(termsOf);
  return constraint.kind === 'comparison'
    ? constraint.terms
    : [{ kind: 'polynomial', polynomial: constraint.polynomial }];
}
