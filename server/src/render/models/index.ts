// The formats that hand a function to another tool as a model: CVXPY, the Conic Benchmark Format and the CCA toolbox.
import { whyNoModel, type NoModel } from '../../convex/conic';
import { Refusal } from '../../convex/function/refusal';
import type { FunctionResult, Result } from '../../language/result';
import { formatTitle } from '../notation';
import { cbfModel } from './cbf';
import { ccaMatrix, ccaRefusal } from './cca';
import { cvxpyModel } from './cvxpy';

const NO_MODEL: Record<NoModel, (title: string) => string> = {
  'not-convex': (title) =>
    `${title} is not known to be convex or concave, so it has no conic model. A relaxation may have one: envelope(${title}) or concave_envelope(${title}).`,
  improper: (title) => `${title} is infinite everywhere, or is not bounded by any plane, so it has no conic model.`,
  'not-rational': (title) =>
    `A conic model is made from rational formulas on pieces with straight, rational borders, and none are known for ${title}. If it is a sum, a maximum or an affine change of other functions, export those.`,
};

const ofFunction =
  (write: (result: FunctionResult) => string) =>
  (result: Result): string => {
    if (result.kind !== 'function') throw new TypeError('Only a function has a model');
    return write(result);
  };

export const MODEL_WRITERS = { cvxpy: ofFunction(cvxpyModel), cbf: ofFunction(cbfModel), cca: ofFunction(ccaMatrix) };

/** Why the result has no model in this format, if so. */
export function modelRefusal(result: Result, format: string): string | undefined {
  const kind = result.kind === 'cases' ? result.of : result.kind;
  if (kind !== 'function') return `The ${format} format holds a function, and this is a ${kind}.`;
  if (result.kind === 'cases') {
    const options = result.parameters.map((name) => `--set ${name}=…`).join(' ');
    return `The ${format} format holds numbers, not parameters. Give them values: with ${options} in the command, or in the file.`;
  }
  if (result.kind !== 'function') return undefined;
  try {
    if (format === 'cca') return ccaRefusal(result.function);
    const why = whyNoModel(result.function);
    return why && NO_MODEL[why](formatTitle(result.derivation, 'ascii'));
  } catch (error) {
    // The writer meets the same refusal, which is then reported like that of any other format.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
