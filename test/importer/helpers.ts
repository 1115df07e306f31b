import { expect } from 'vitest';
import { importData } from '../../server/src/importer';
import { diagnose, value } from '../language/helpers';

/** The text of the file, which must have no errors. */
export function imported(data, options = {}) {
  const { text, failure } = importData(data, 'data', options);
  expect(failure).toBeUndefined();
  expect(diagnose(text).filter(({ severity }) => severity === 'error')).toEqual([]);
  return text;
}

export const valuesOf = (text, ...expressions) => expressions.map((expression) => value(expression, text));

/** As "line: message". */
export function refusal(data, options = {}) {
  const { failure, line } = importData(data, 'data', options);
  return `${line}: ${failure}`;
}
