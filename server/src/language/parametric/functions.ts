// Functions with parameters: their definitions, their values, and the operations on them.
import { Real } from '../../algebra/real';
import type { Dimension } from '../../convex/bivariate/piece';
import { Invalid, type GenericFunction, type GenericPoint, type Written } from '../../convex/function/generic';
import { kindOfAnswer, type GenericAnswer, type Operation } from '../../convex/operations/operation';
import type { Run, Symbolic } from '../../parameters';
import type { Invocation } from '../evaluation/calls';
import type { Evaluator } from '../evaluation/evaluator';
import { pieceDomains } from '../evaluation/piece-domains';
import {
  formulaOf,
  functionOf,
  numberValue,
  operandAt,
  sortOf,
  type MapValue,
  type Operand,
  type Value,
} from '../evaluation/value';
import { LIMITS } from '../limits';
import { Fault } from '../problem';
import { derivedBy, outputNames, outputsOf, slopeVariables, type Argument } from '../result';
import type { Node } from '../syntax/node';
import { partsOf } from '../syntax/pieces';
import { parametricPoint, point } from './domains';
import { conditionOf, liftedFunction, resolver, writtenFunction } from './formulas';
import { finite, numberOf } from './numbers';
import {
  isParametric,
  leafOf,
  recipe,
  type ParametricFunction,
  type ParametricMap,
  type ParametricNumber,
  type ParametricSet,
} from './value';

export function defineParametric(evaluator: Evaluator, name: string, body: Node): ParametricFunction {
  const { variables, tree } = evaluator;
  const parts = (body.kind === 'Piecewise' ? tree.entries(body.children[1]) : [body]).map(partsOf);
  const dimension: Dimension = variables.length === 1 ? 1 : 2;
  const domains = pieceDomains(evaluator, parts);
  const pieces = parts.flatMap(({ formula, isOtherwise }, k) => {
    const operand = evaluator.evaluate(formula);
    const domain = conditionOf(domains[k].condition());
    const isInfinite = operand.value.kind === 'infinity' && operand.value.value === 'inf';
    return isInfinite ? [] : [{ formula: formulaOf(operand), domain, isOtherwise }];
  });
  const build = (run: Run, note?: Written<Symbolic>['note']): GenericFunction<Symbolic> =>
    writtenFunction(dimension, {
      field: run,
      pieces: pieces.map((piece) => ({ ...piece, domain: piece.domain(run) })),
      resolve: resolver(run),
      note: note ?? (() => undefined),
      isInspected: !!note,
    });
  const derivation = { kind: 'name', name } as const;
  return {
    ...recipe('function', build),
    inspect: build,
    dimension,
    variables,
    sourceVariables: variables,
    derivation,
    depth: 0,
  };
}

/** Any function, as one that may have parameters. */
export function parametricFunction(operand: Operand): ParametricFunction {
  if (isParametric(operand.value, 'function')) return operand.value;
  const { function: f, derivation, variables, sourceVariables, depth, given } = functionOf(operand);
  const at = (run: Run): GenericFunction<Symbolic> => liftedFunction(run, f, given?.written);
  return { ...recipe('function', at), dimension: f.dimension, derivation, variables, sourceVariables, depth };
}

/** The arguments have been counted. */
export function callParametric(callee: Operand, operands: readonly Operand[]): Value {
  const f = parametricFunction(callee);
  if (operands.some(({ value }) => value.kind === 'formula')) {
    return { kind: 'formula', formula: leafOf(f, ...operands.map(formulaOf)) };
  }
  const where = placeOf(operands, f.dimension);
  return { ...recipe('number', (run) => f.at(run).valueAt(where(run))), expression: undefined };
}

/** The image of a point. A map without parameters is made anew from its operation, so that it can take such a point. */
export function applyParametric(value: MapValue | ParametricMap, invocation: Invocation): ParametricSet {
  const map = value.kind === 'parametric' ? value : liftedMap(value, invocation);
  const { dimension, imageVariables: variables } = map;
  const where = placeOf(invocation.operands, dimension);
  return { ...recipe('set', (run) => map.at(run).imageAt(where(run))), dimension, variables };
}

function liftedMap({ derivation, operand }: MapValue, invocation: Invocation): ParametricMap {
  if (derivation.kind !== 'operation') throw new TypeError('A map comes from an operation');
  const numbers = derivation.others.flatMap((other) => (other instanceof Real ? numberValue(other) : []));
  const operands = [operand, ...numbers].map((value) => operandAt(invocation.callee, value));
  const map = operateParametric(derivation.operation, { ...invocation, operands });
  if (!isParametric(map, 'map')) throw new TypeError('The operation gave no map');
  return map;
}

function placeOf(operands: readonly Operand[], dimension: Dimension): (run: Run) => GenericPoint<Symbolic> {
  return operands.length === 2 ? point(operands).at : parametricPoint(operands[0], dimension);
}

export function operateParametric(operation: Operation, { callee, operands }: Invocation): Value {
  const f = parametricFunction(operands[0]);
  const { dimension } = f;
  const functions = [f];
  const numbers: ((run: Run) => Symbolic)[] = [];
  const points: ((run: Run) => GenericPoint<Symbolic>)[] = [];
  const others: Argument[] = [];
  operands.slice(1).forEach((operand, k) => {
    const { sort } = operation.parameters[k + 1];
    if (sort === 'point') {
      points.push(parametricPoint(operand, dimension));
      others.push(pointArgument(operand));
    } else if (sort === 'function') {
      const other = parametricFunction(operand);
      if (other.dimension !== dimension)
        throw new Fault(operand, { kind: 'other-dimension', needed: dimension, found: other.dimension });
      functions.push(other);
      others.push(other.derivation);
    } else {
      const number = numberOf(operand);
      numbers.push((run) => inRange(finite(number.at(run)), sort));
      others.push({ kind: 'formula', expression: number.expression });
    }
  });
  const depth = Math.max(...functions.map((each) => each.depth)) + 1;
  if (depth > LIMITS.nesting) throw new Fault(callee, { kind: 'limit', limit: 'nesting' });
  const answer = <Kind extends GenericAnswer<Symbolic>['kind']>(
    kind: Kind,
    run: Run,
  ): Extract<GenericAnswer<Symbolic>, { kind: Kind }> => {
    const found = operation.applyToSymbols({
      field: run,
      functions: functions.map((each) => each.at(run)),
      numbers: numbers.map((number) => number(run)),
      points: points.map((place) => place(run)),
    });
    if (found.kind !== kind) throw new TypeError(`${operation.name} gave a ${found.kind} for a ${kind}`);
    return found as Extract<GenericAnswer<Symbolic>, { kind: Kind }>;
  };
  const image = operation.space === 'slopes' ? slopeVariables(f) : f.variables;
  const derivation = derivedBy(operation, f.derivation, ...others);
  switch (kindOfAnswer(operation, operands.length)) {
    case 'number': {
      const found = recipe('number', (run) => answer('number', run)).at;
      const witness: ParametricNumber['witness'] = (run) => {
        const own = found(run).witness;
        return own && { ...own, point: own.point.slice(0, dimension) };
      };
      return { ...recipe('number', (run) => found(run).value), expression: undefined, witness };
    }
    case 'set':
      return { ...recipe('set', (run) => answer('set', run).set), dimension, variables: image };
    case 'map': {
      const { variables } = f;
      const wanted = outputsOf(operation, image);
      const outputs = outputNames(wanted.length, variables, wanted);
      return {
        ...recipe('map', (run) => answer('map', run).map),
        dimension,
        variables,
        outputs,
        operand: f,
        imageVariables: image,
        derivation,
      };
    }
    case 'function': {
      const at = (run: Run): GenericFunction<Symbolic> => answer('function', run).function;
      const sourceVariables = operation.space === 'slopes' ? f.variables : f.sourceVariables;
      return { ...recipe('function', at), dimension, variables: image, sourceVariables, derivation, depth };
    }
  }
}

/** As it stands in a title. */
function pointArgument(operand: Operand): Argument {
  const { value } = operand;
  if (value.kind === 'point') return { kind: 'point', coordinates: [Real.of(value.point.x), Real.of(value.point.y)] };
  if (isParametric(value, 'point')) {
    return { kind: 'point', coordinates: value.expressions.map((expression) => ({ kind: 'formula', expression })) };
  }
  return { kind: 'formula', expression: sortOf(value) === 'number' ? numberOf(operand).expression : undefined };
}

function inRange(value: Symbolic, sort: 'positive' | 'weight'): Symbolic {
  const isIn = sort === 'positive' ? value.sign() > 0 : value.sign() >= 0 && value.compare(value.run.ONE) <= 0;
  if (!isIn) throw new Invalid();
  return value;
}
