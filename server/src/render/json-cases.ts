// The JSON of a result with parameters. Each case has a result of another kind, with parameters in its formulas.
import { and } from '../convex/function/constraint';
import { evaluate } from '../convex/function/evaluate';
import { contains } from '../convex/function/expression';
import type { StatedFunction, StatedNumber, StatedRow } from '../convex/function/stated';
import { realPoint, ORIGIN } from '../geometry/point';
import type { CasesResult } from '../language/result';
import type { StatedCase } from '../parameters';
import type { CaseJson, CasesJson, FunctionJson, MapJson, NumberJson, ShortJson } from './json-types';
import { formatCaveat, formatTitle, type Printer } from './notation';
import { formatUnsettled, printerOf, tabledMap } from './notation/cases';
import type { TabledMap } from './notation/map';

export function casesJson(result: CasesResult, mapJson: (map: TabledMap) => MapJson): CasesJson {
  const printer = printerOf(result, 'ascii');
  const resultOf = (value: StatedCase['value']): CaseJson['result'] => {
    switch (value.kind) {
      case 'function':
        return functionJson(result, value, printer);
      case 'map':
        return mapJson(tabledMap(result, value));
      case 'set': {
        const note = value.caveat && { note: formatCaveat(value.caveat) };
        return { kind: 'set', variables: printer.variables, where: printer.condition(value.where), ...note };
      }
      case 'number':
        return numberJson(value, printer);
      case 'unsettled':
        return { kind: 'unsettled', message: formatUnsettled(value) };
    }
  };
  return {
    kind: 'cases',
    parameters: result.parameters.map((name) => printer.symbol(name)),
    assumptions: printer.condition(and(...result.assumptions.constraints)),
    cases: result.cases().map(({ when, value }) => ({ when: printer.condition(when), result: resultOf(value) })),
  };
}

function functionJson({ derivation }: CasesResult, stated: StatedFunction, printer: Printer): FunctionJson {
  const { rows, forms, elsewhere, limits } = stated;
  const rowJson = ({ formula, where }: StatedRow): ShortJson => ({
    formula: printer.expression(formula),
    where: printer.condition(where),
  });
  const isMinusInfinity = !rows.length && elsewhere === '-inf';
  const pieces = isMinusInfinity ? [{ formula: '-inf', where: 'true' }] : rows.map(rowJson);
  return {
    kind: 'function',
    name: derivation ? formatTitle(derivation, 'ascii') : '',
    variables: printer.variables,
    pieces: pieces.map((piece) => ({ ...piece, sites: [] })),
    ...(forms.length > 0 && { short: forms[0].map(rowJson) }),
    ...(elsewhere && !isMinusInfinity && { elsewhere }),
    ...(limits.length > 0 && {
      limits: limits.map(({ point, value }) => ({
        point: point.map((coordinate) => printer.expression(coordinate)),
        value: printer.expression(value),
      })),
    }),
  };
}

export function witnessJson(witness: StatedNumber['witness'], printer: Printer): Pick<NumberJson, 'point' | 'isLimit'> {
  const point = witness?.point.map((coordinate) => printer.expression(coordinate));
  return { ...(point && { point }), ...(witness?.isLimit && { isLimit: true }) };
}

function numberJson({ value, witness }: StatedNumber, printer: Printer): NumberJson {
  if (typeof value === 'string') return { kind: 'number', exact: printer.number(value), approx: null };
  const isPlain = !contains(value, ({ kind }) => kind === 'symbol');
  const approx = isPlain ? evaluate(value, realPoint(ORIGIN))?.toNumber() : undefined;
  return {
    kind: 'number',
    exact: printer.expression(value),
    approx: Number.isFinite(approx) ? (approx ?? null) : null,
    ...witnessJson(witness, printer),
  };
}
