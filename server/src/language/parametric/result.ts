// A value with parameters as a result: its cases, and the same result at given values.
import { RationalFunction } from '../../algebra/rational-function';
import { lazy } from '../../algebra/lazy';
import { and, compare } from '../../convex/function/constraint';
import { X, Y } from '../../convex/function/expression';
import { Invalid, OutOfReach } from '../../convex/function/generic';
import { Refusal } from '../../convex/function/refusal';
import type { Stated, StatedSet } from '../../convex/function/stated';
import { planeSet } from '../../convex/planar/state/results';
import { partsOf } from '../../convex/planar/written/domains';
import { closureOfSet, isInfinite, Unsupported } from '../../convex/univariate';
import { solve } from '../../convex/univariate/formula';
import { statedSet } from '../../convex/univariate/generic/stated';
import { scopeOf } from '../../convex/univariate/generic/written';
import { statedCases, valuesNear, type Run } from '../../parameters';
import type { Closed } from '../evaluation/shown';
import { Fault } from '../problem';
import { cutSideOf, outputNames, type CasesResult, type Result } from '../result';
import { resolver } from './formulas';
import type { Parametric, ParametricMap } from './value';

export function casesResult(value: Parametric, resultOf: (value: Closed) => Result): CasesResult {
  const { setting } = value;
  if (!setting) throw new TypeError('The statement has not been evaluated');
  const { assumptions } = setting;
  const parameters = assumptions.names;
  // The variable s of a conjugate gives way to a parameter s, and so on.
  const own = 'variables' in value ? value.variables : ['x', 'y'].slice(0, dimensionOf(value));
  const variables = own.length ? outputNames(own.length, parameters, own) : [];
  let selection: ReturnType<CasesResult['selection']>;
  const state = (run: Run): Stated => {
    if (value.sort === 'map') selection = value.at(run).selection;
    return stated(value, run);
  };
  const isCut = 'derivation' in value && !!cutSideOf(value.derivation);
  const cases = lazy(() => statedCases(assumptions, state));
  return {
    kind: 'cases',
    of: value.sort === 'function' || value.sort === 'map' || value.sort === 'number' ? value.sort : 'set',
    parameters,
    assumptions,
    variables,
    ...('derivation' in value && { derivation: value.derivation }),
    outputs:
      value.sort === 'map' ? outputNames(value.outputs.length, [...variables, ...parameters], value.outputs) : [],
    cases,
    ...(isCut &&
      value.sort === 'map' && { conjugate: lazy(() => statedCases(assumptions, (run) => conjugateOf(value, run))) }),
    // No rounding of its constants keeps a cut valid for all values of the parameters.
    ...(isCut && { roundedTo: (): undefined => undefined }),
    selection: () => cases() && selection,
    defaults: lazy(() => {
      const values = valuesNear(assumptions, setting.defaults);
      if (!values) throw new OutOfReach('no values were found that meet the assumptions');
      return values;
    }),
    at: (values) => {
      const { value: plain, problems } = setting.withValues(values);
      if (!plain || plain.kind === 'declared')
        throw Fault.inherited({ ...problems[0], under: { values: [...values], when: undefined } });
      const result = resultOf(plain);
      if (result.kind === 'cases') throw new RangeError('A parameter has no value');
      return result;
    },
  };
}

function conjugateOf(map: ParametricMap, run: Run): Stated {
  const conjugate = map.at(run).conjugate?.();
  if (!conjugate) throw new TypeError('The map gives no cuts');
  return stated({ ...map.operand, at: () => conjugate }, run);
}

function dimensionOf(value: Parametric): number {
  return 'dimension' in value ? value.dimension : value.sort === 'point' ? 2 : 0;
}

function stated(value: Parametric, run: Run): Stated {
  try {
    if (value.sort === 'function' || value.sort === 'map') return value.at(run).stated();
    if (value.sort !== 'number') return statedShape(value, run);
    const number = value.at(run);
    const found = value.witness?.(run);
    const witness = found && { witness: { ...found, point: found.point.map((coordinate) => run.number(coordinate)) } };
    return { kind: 'number', value: isInfinite(number) ? number : run.number(number), ...witness };
  } catch (error) {
    throw error instanceof Refusal || error instanceof Invalid ? new OutOfReach(reasonFor(error)) : error;
  }
}

function reasonFor(error: Refusal | Invalid): string {
  if (error instanceof Unsupported && error.obstacle === 'equation') return 'it takes an equation of degree 3 or more';
  if (error instanceof Unsupported && error.obstacle === 'curve') return 'a piece is not quadratic';
  return 'there is no such result with numbers either';
}

/** A point, a domain or a set. */
export function statedShape(value: Parametric, run: Run): StatedSet {
  switch (value.sort) {
    case 'set':
      return value.at(run).stated();
    case 'point': {
      const point = value.at(run).map((coordinate) => run.number(coordinate));
      return { kind: 'set', point, where: and(compare(X, '==', point[0]), compare(Y, '==', point[1])) };
    }
    case 'interval':
    case 'domain': {
      const condition = value.at(run)(RationalFunction.X, RationalFunction.Y);
      if (value.dimension === 1)
        return statedSet(run, closureOfSet(solve(condition, scopeOf({ field: run, resolve: resolver(run) }))));
      const parts = partsOf(condition, { field: run, pieces: [], resolve: resolver(run), note: () => undefined });
      return planeSet(run, parts).stated();
    }
    default:
      throw new OutOfReach('it is no set');
  }
}
