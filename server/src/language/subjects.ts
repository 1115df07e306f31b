/** From a place in the text to the mathematics that it stands for, and back. */
import type { RegionSite } from '../convex/function/result';
import { statementAt } from './editing/cursor';
import { cornerPlace } from './evaluation/definition';
import { boundaryOf } from './evaluation/domains';
import type { MarkedOperand } from './evaluation/evaluator';
import { resultOf } from './evaluation/shown';
import type { Evaluation } from './evaluation/statement';
import { operandAt, type DomainValue } from './evaluation/value';
import type { Place } from './problem';
import { shifted, span, touches, type Range } from './range';
import type { FunctionResult } from './result';
import { nameKey } from './syntax/names';
import type { FunctionSubject, Source, Statement, Subject } from './types';

type Evaluations = (statement: Statement) => Evaluation | undefined;

export function subjectAt(source: Source, offset: number, evaluationOf: Evaluations): Subject | undefined {
  const statement = statementAt(source, offset);
  const evaluation = statement && evaluationOf(statement);
  if (!statement || !evaluation) return undefined;
  const mark = markAt(statement, evaluation, offset - statement.range.start);
  if (!mark) return undefined;
  const { tree, name, variables } = statement.syntax;
  const { value, of } = mark;
  const range = shifted(mark, statement.range.start);
  const usersOf = (uses: (domain: DomainValue) => boolean): FunctionSubject[] =>
    (variables ? [statement] : source.statements.filter(usesNamedShapes)).flatMap((user) => {
      const result = evaluationOf(user)?.value;
      const isUser = result?.kind === 'function' && result.given?.written.some(({ domain }) => domain && uses(domain));
      return isUser && user.definition ? [{ expression: user.definition.name, result }] : [];
    });
  switch (value.kind) {
    case 'formula':
      return undefined;
    case 'point': {
      const { point } = value;
      const functions =
        of?.value.kind === 'function'
          ? [{ expression: tree.textOf(of), result: of.value }]
          : usersOf(({ corners }) => corners.some((corner) => corner.point === point));
      return { kind: 'point', range, point, functions };
    }
    case 'domain': {
      const functions = usersOf(({ parts }) => parts === value.parts);
      return { kind: 'domain', range, parts: value.parts, line: value.line, ...boundaryOf(value), functions };
    }
    case 'function': {
      const expression = name && mark.start === 0 ? name.text : tree.textOf(mark);
      return { kind: 'function', range, expression, result: value, piecewise: value.given?.piecewise };
    }
    default:
      return { kind: 'value', range, result: resultOf(value) };
  }
}

export function locateSite(
  source: Source,
  result: FunctionResult,
  site: RegionSite,
  evaluationOf: Evaluations,
): Range | undefined {
  let { derivation } = result;
  while (derivation.kind !== 'name') derivation = derivation.of;
  const statement = source.symbols.get(nameKey(derivation.name));
  const root = statement && evaluationOf(statement)?.value;
  if (!statement || root?.kind !== 'function') return undefined;
  const pieces = site.origins.flatMap((origin) => root.given?.written[origin] ?? []);
  // The sites of a function that was itself computed, such as a Moreau envelope, were never written down.
  if (result.function.source !== root.function || !pieces.length) return statement.definition?.nameRange;
  const placed = (place: Place): Range =>
    shifted(place, ((place.owner && source.symbols.get(place.owner)) || statement).range.start);
  for (const { domain } of site.kind === 'face' ? [] : pieces) {
    const ends = 'shape' in site ? site.shape.vertices.map((vertex) => cornerPlace(domain, vertex)) : [];
    const places = ends.filter((end) => end !== undefined).sort((a, b) => a.start - b.start);
    if (places.length && places.length === ends.length) {
      return span(placed(places[0]), placed(places[places.length - 1]));
    }
  }
  const [{ domain, place }] = pieces;
  return placed(site.kind !== 'face' && domain ? domain.place : place);
}

/** The narrowest, and of equal ones the last, which knows most. One that only ends at the cursor is the last resort. */
function markAt({ syntax }: Statement, { marks, value }: Evaluation, offset: number): MarkedOperand | undefined {
  if (value && value.kind !== 'declared' && syntax.name && touches(syntax.name, offset))
    return operandAt(syntax.name, value);
  const rank = (mark: MarkedOperand): number => (mark.end === offset ? Number.MAX_SAFE_INTEGER : mark.end - mark.start);
  let best: MarkedOperand | undefined;
  for (const mark of marks) if (touches(mark, offset) && (!best || rank(mark) <= rank(best))) best = mark;
  return best;
}

function usesNamedShapes({ definition, dependencies }: Statement): boolean {
  const kinds = dependencies.map((dependency) => dependency?.definition?.kind);
  return !!definition?.variables && (kinds.includes('domain') || kinds.includes('point'));
}
