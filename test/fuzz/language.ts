// Any text gives results or diagnostics, and every editing feature copes with it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import * as ohm from 'ohm-js';
import * as language from '../../server/src/language';
import type { Document, Problem, Source } from '../../server/src/language';
import { describeProblem } from '../../server/src/render/messages';
import { Random } from '../oracle/random';
import { mutated } from './language-texts';

const { applyEdits, load, parse } = language;

/** So many texts take well under a second. */
const BATCH = 50;
const HANG_SECONDS = 60;

const grammar = ohm.grammar(fs.readFileSync(path.join(import.meta.dirname, '..', '..', 'grammar', 'plq.ohm'), 'utf8'));

export default function fuzz({ seed, count, first = 0 }: { seed: number; count: number; first?: number }): string[] {
  const failures: string[] = [];
  const originals = new Map<string, Document>();
  let [number, text] = [first, ''];
  const batch = () => {
    for (const end = Math.min(first + count, number + BATCH); number < end; number++) {
      const random = new Random(`${seed} ${number}`);
      const mutant = mutated(random);
      text = mutant.text;
      const previous = originals.get(mutant.original) ?? load(mutant.original);
      originals.set(mutant.original, previous);
      previous.problems();
      check(load(text, { previous }), random);
    }
  };
  while (number < first + count) {
    try {
      // The script's time limit stops even a loop that never yields.
      runInNewContext('batch()', { batch }, { timeout: HANG_SECONDS * 1000 });
    } catch (error) {
      failures.push(`--seed ${seed} --first ${number++} --count 1: ${JSON.stringify(text)}\n${(error as Error).stack}`);
      console.log(failures.at(-1));
    }
  }
  return failures;
}

/** Every text is evaluated and its diagnostics are checked. The other checks take turns. */
function check(document: Document, random: Random) {
  const { source } = document;
  const problems = document.problems();
  checkProblems(source, problems);
  const checks = [checkCursor, checkFormatter, checkReuse, checkGrammar, checkRename, checkExpression, checkFix];
  random.pick(checks)(document, random);
}

function checkProblems(source: Source, problems: readonly Problem[]) {
  const failed = new Set();
  for (const { code, severity, message, range, related, fixes } of problems.map(describeProblem)) {
    assert.notEqual(code, 'internal-error', message);
    assert.match(message, /[.?]$/);
    assert.doesNotMatch(message, /\bundefined(?!\.)|\[object|NaN|[\r\n]/);
    for (const { start, end } of [{ range }, ...related, ...fixes.flatMap(({ edits }) => edits)].map(
      (one) => one.range,
    )) {
      assert.ok(0 <= start && start <= end && end <= source.text.length, `${code} marks ${start} to ${end}`);
    }
    const statement = language.statementAt(source, range.start);
    assert.ok(statement || code === 'limit-exceeded' || !source.statements.length, `${code} lies in no statement`);
    assert.ok(!failed.has(statement), `${code} follows an error in its statement`);
    if (severity === 'error') failed.add(statement);
  }
}

function checkFix(document: Document, random: Random) {
  const { text } = document.source;
  const fix = random.pick(document.problems().flatMap((problem) => describeProblem(problem).fixes));
  if (!fix) return;
  const ranges = fix.edits.map(({ range }) => range).sort((a, b) => a.start - b.start);
  assert.ok(
    ranges.every(({ start }, k) => !k || ranges[k - 1].end <= start),
    `the edits of ${fix.title} overlap`,
  );
  const fixed = load(applyEdits(text, fix.edits), { previous: document });
  assert.notEqual(fixed.source.text, text, `${fix.title} changes nothing`);
  checkProblems(fixed.source, fixed.problems());
}

function checkCursor(document: Document, random: Random) {
  const { source } = document;
  const offset = random.integer(0, source.text.length);
  for (const feature of [language.callAt, language.scopeAt, language.references]) feature(source, offset);
  document.subjectAt(offset);
  language.folds(source);
  for (const { range, name } of language.occurrences(source)) {
    assert.equal(source.text.slice(range.start, range.end), name);
  }
  for (const statement of source.statements) {
    language.pieceRanges(source, statement);
    if (statement.kind === 'show' || statement.kind === 'definition') document.valueOf(statement);
  }
}

const codesOf = (problems: readonly Problem[]) => problems.map(({ code }) => code);

function checkFormatter({ source }: Document) {
  const formatted = parse(applyEdits(source.text, language.format(source)), source);
  const contents = ({ text, statements, comments }: Source) =>
    [...statements.map(({ range }) => range), ...comments].map(({ start, end }) =>
      text.slice(start, end).replace(/[\s\p{Cf}]/gu, ''),
    );
  assert.deepEqual(contents(formatted), contents(source), 'the formatter changed more than blanks');
  assert.deepEqual(codesOf(formatted.problems), codesOf(source.problems), 'the formatter changed the errors');
  assert.deepEqual(language.format(formatted), [], 'the formatter is not idempotent');
}

function checkReuse(document: Document) {
  const described = (one: Document) => one.problems().map(describeProblem);
  assert.deepEqual(described(document), described(load(document.source.text)), 'reuse changed the problems');
}

/**
 * Our parser, on shapes and bracket by bracket, accepts just what Ohm does with the same grammar, but for the line ends
 * and ; that cut entries, and the words that a file hides.
 */
function checkGrammar({ source }: Document, random: Random) {
  const { syntax } = source.statements.findLast(({ problem }) => problem) ?? random.pick(source.statements) ?? {};
  if (!syntax || syntax.problem?.code === 'limit-exceeded' || syntax.tree.hidden.length) return;
  if (/[\r\n;]|,\s*,|\{\s*,/.test(syntax.tree.text)) return;
  assert.equal(syntax.problem?.code !== 'syntax', grammar.match(syntax.tree.text).succeeded(), syntax.tree.text);
}

function checkRename(document: Document, random: Random) {
  const { source } = document;
  const target = random.pick(language.occurrences(source));
  const edits =
    target && !source.problems.length && language.rename(source, target.range.start, random.pick(['e1', 'w', 'xx']));
  if (!Array.isArray(edits)) return;
  const renamed = load(applyEdits(source.text, edits), { previous: document });
  const errors = (one: Document) => one.problems().filter(({ severity }) => severity === 'error').length;
  assert.equal(errors(renamed), errors(document), `renaming gave ${renamed.source.text}`);
}

function checkExpression(document: Document, random: Random) {
  const { text, statements } = document.source;
  const { start, end } = random.pick(statements)?.bodyRange ?? { start: 0, end: 0 };
  const { problem, where } = document.evaluate(text.slice(start, end));
  if (!problem) return;
  assert.notEqual(problem.code, 'internal-error', describeProblem(problem).message);
  assert.ok(problem.range.start >= 0 && problem.range.end <= (where === 'file' ? text.length : end - start));
}
