// Turns data into a .plq file: a table of samples, or a matrix of the CCA toolbox.
import { decode, LIMITS } from '../language';
import { definitionText } from './definition';
import { ImportFault, quoted } from './fault';
import { counted, IMPORT_LIMITS } from './limits';
import { matrixDefinition } from './matrix';
import { matrixOf } from './matrix-text';
import type { Imported, ImportOptions } from './options';
import { samplesDefinition } from './samples';

/** `name` says in the file's opening comment where the data came from. */
export function importData(data: string | Uint8Array, name: string, options: ImportOptions = {}): Imported {
  try {
    const source = textOf(data);
    const matrix = options.columns ? undefined : matrixOf(source);
    const definition = matrix ? matrixDefinition(matrix) : samplesDefinition(source, options);
    const { summary, notes } = definition;
    const comment = [`From ${quoted(name)}: ${summary}.`, ...notes].map((line) => `# ${line}\n`).join('');
    const text = `${comment}${definitionText(definition)}\n\nshow ${matrix ? 'conjugate' : 'envelope'}(f)\n`;
    if (text.length > LIMITS.size)
      throw new ImportFault(
        `The function would be longer than the ${counted(LIMITS.size, 'character')} that a file may have.`,
      );
    return { text, summary, kind: matrix ? 'matrix' : 'samples' };
  } catch (error) {
    if (!(error instanceof ImportFault)) throw error;
    return { failure: error.message, line: error.line, option: error.option };
  }
}

function textOf(data: string | Uint8Array): string {
  const text = typeof data === 'string' ? data : decode(data);
  if (text.startsWith('PK\x03\x04') || text.slice(0, 1000).includes('\0'))
    throw new ImportFault('This is not text. Save a workbook as CSV, and paste a matrix as text.');
  if (text.length > IMPORT_LIMITS.size)
    throw new ImportFault(`The data may have ${counted(IMPORT_LIMITS.size, 'character')} at most.`);
  // DOS ends a file with Ctrl+Z, and a block copied from Markdown has fences.
  return text
    .replace(/^\ufeff/, '')
    .replaceAll('\x1a', '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```.*/gm, '');
}
