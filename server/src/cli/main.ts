import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { DEFAULT_TIME_LIMIT_SECONDS } from '../language/limits';
import { isDigitCount, MOST_DIGITS } from '../language/presentation';
import { FORMATS, type Format } from '../render/formats';
import type { PrintOptions } from '../render/presented';
import { complain } from './complain';
import type * as importer from './import';
import { run, type Options } from './run';
import { outputStream, print, printError } from './streams';
import { printable } from './terminal';

type ResultOptions = Options & PrintOptions & { readonly format: Format };

const FILE = 'a .plq file, or - for standard input';

const EXAMPLES = `
Examples:
  plq conjugate example.plq
  plq envelope example.plq g --format latex
  plq eval example.plq "conjugate(f)(2, 2)" "subdifferential(f, (1, 0))"
  plq eval huber-symbols.plq "prox(huber, lambda)" --set delta=1/2
  plq import samples.csv --interpolate
  echo "f(x) = max(0, 1 - x)" | plq conjugate -

Exit status: 0; 1 for errors in the file or a failed computation; 2 for a wrong call.`;

// No option has a short form, which would swallow an expression such as -f(1, 2).
const program = new Command('plq')
  .description('Exact conjugates, envelopes, proximal maps and subdifferentials of piecewise functions.')
  .version(version, '--version', 'print the version')
  .addHelpText('after', EXAMPLES)
  .configureOutput({
    writeOut: print,
    writeErr: printError,
    outputError: (text, write) => write(`${printable(text.trimEnd()).replace(/^error: /, 'plq: ')}\n`),
  })
  .showHelpAfterError('Try "plq --help".')
  .exitOverride();

function seconds(text: string): number {
  const value = text.trim() ? Number(text) : NaN;
  if (!(value >= 0)) throw new InvalidArgumentError('It must be a number of seconds, or 0 for no limit.');
  return value;
}

function computing(name: string, description: string, formats = Object.keys(FORMATS)): Command {
  return program
    .command(name)
    .description(description)
    .addOption(new Option('--format <format>', 'how to print').choices(formats).default('text'))
    .option('--time-limit <seconds>', 'for each computation; 0 for none', seconds, DEFAULT_TIME_LIMIT_SECONDS)
    .option('--set <name=value>', 'make a parameter a plain number; may be repeated', withAssignment);
}

function withAssignment(text: string, earlier: Options['set'] = []): Options['set'] {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name?.trim()) throw new InvalidArgumentError('It must be NAME=VALUE, such as lam=1/2.');
  return [...earlier, [name.trim(), value]];
}

function digitCount(text: string): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (!isDigitCount(value)) throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_DIGITS}.`);
  return value;
}

function printing(name: string, description: string): Command {
  return computing(name, description)
    .option('--rows', 'print the rows by region, even where there is a short form')
    .option('--digits <count>', 'round every constant to so many significant digits', digitCount);
}

function printed({ format, rows, digits }: ResultOptions): { format: Format; print: PrintOptions } {
  return { format, print: { rows, digits } };
}

computing('check', 'print the diagnostics of files, and run their assertions', ['text', 'json'])
  .argument('<file...>', '.plq files, or - for standard input')
  .action((files: string[], options: Options) => run({ command: 'check' }, files, options));

for (const [command, noun] of [
  ['conjugate', 'conjugate f*'],
  ['envelope', 'closed convex envelope f**'],
] as const) {
  printing(command, `print the ${noun}`)
    .argument('<file>', FILE)
    .argument('[name]', 'the function (default: the last one defined by a formula)')
    .action((file: string, name: string | undefined, options: ResultOptions) =>
      run({ command, name, ...printed(options) }, [file], options),
    );
}

printing('eval', "print expressions in a file's scope, or else its show lines")
  .argument('<file>', FILE)
  .argument('[expression...]', 'such as "conjugate(f)(1, 2)"')
  .allowUnknownOption()
  .action((file: string, expressions: string[], options: ResultOptions, command: Command) => {
    const unknown = /^-./.test(file) ? file : expressions.find((text) => /^--[a-z][\w-]*(?:=|$)/i.test(text));
    if (unknown) command.error(`error: unknown option '${unknown}'`);
    return run({ command: 'eval', expressions, ...printed(options) }, [file], options);
  });

program
  .command('import')
  .description('write a .plq file from a CSV table of (x, f) or (x, y, f), or from a CCA matrix')
  .argument('<file>', 'the data, or - for standard input; 20,000 rows at most')
  .option('--interpolate', 'join the samples linearly (default: keep them as points)')
  .option('--columns <list>', 'the columns to read, by heading or number', (text) =>
    text.split(',').map((name) => name.trim()),
  )
  .addOption(new Option('--decimal <mark>', 'where the table leaves it open').choices(['point', 'comma']))
  .option('--output <file>', "default: the data's name with .plq; - for standard output")
  .option('--force', 'replace a file that exists')
  .action((file: string, options: importer.ImportCall) =>
    (createRequire(__filename)('./cli-import.js') as typeof importer).importFile(file, options),
  );

program
  .command('lsp')
  .description('run the language server, for other editors')
  .option('--stdio', 'talk over standard input and output (the default)')
  .option('--clientProcessId <id>', 'exit when this process does')
  .action(() => {
    // The server reads its transport from the arguments.
    if (!process.argv.includes('--stdio')) process.argv.push('--stdio');
    outputStream();
    createRequire(__filename)('./server.js');
  });

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else complain(error instanceof Error ? error.message : String(error), 1);
});
