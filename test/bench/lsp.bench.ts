// How soon the language server answers, and whether its memory grows.
import { setTimeout as pause } from 'node:timers/promises';
import { mesh } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { sourceText } from '../oracle/sample';
import { withServer } from './lsp-process';

const EDITS = 40;
const HOVERS = 60;
/** Milliseconds between two of a user's actions. */
const PACE = 20;
const MOST_GROWTH = 1.1;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ratio = (a, b, unit = 'ms') => `${(a / b).toFixed(2)}× (${a.toFixed(1)} ${unit} against ${b.toFixed(1)} ${unit})`;

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Every line is a statement of its own, and no two are alike. The line to edit is in the middle. */
function fileOf(lines, seed = 0) {
  const blocks = Array.from({ length: lines / 5 }, (_, k) => [
    `k${k} = ${k + seed + 1}/7`,
    `T${k} = polygon((0, 0), (${k + 1}, 0), (1, 1))`,
    `f${k}(x, y) = k${k}*x^2 + x*y on T${k}`,
    `show conjugate(f${k})(1, 2)`,
    `assert f${k}(0, 0) == 0`,
  ]).flat();
  blocks[lines / 2 + 4] = `assert 0 == 0`;
  return blocks.join('\n');
}

/** Each edit gives the line a new text, and in turn breaks and mends its assertion. Only breaking it is timed. */
function editor(file) {
  let [count, line] = [0, 'assert 0 == 0'];
  return () => {
    const next = `assert ${++count} == ${count + (count % 2)}`;
    file.replace(line, next);
    line = next;
    return count % 2 ? file.diagnostics('assertion-failed') : file.diagnostics();
  };
}

async function editLatency(client) {
  const files = [200, 2000].map((lines) => client.open(`untitled:${lines}`, fileOf(lines)));
  for (const file of files) await file.hints();
  const editors = files.map(editor);
  const times = [[], []];
  for (let k = 0; k < 2 * EDITS; k++) {
    for (const [index, edit] of editors.entries()) {
      await pause(PACE);
      const time = await timed(edit);
      if (k >= EDITS) times[index].push(time);
      await pause(PACE);
      await edit();
    }
  }
  const [short, long] = times.map(median);
  return [
    {
      name: 'diagnostics after a one-line edit: 2,000 lines against 200',
      figure: ratio(long, short),
      target: '≤ 2×, < 50 ms',
      met: long <= 2 * short && long < 50,
    },
  ];
}

async function hoverLatency(client) {
  const small = 'g(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1)) # here';
  const file = client.open('untitled:mesh', `${sourceText(mesh(new Random(1), 22))}\n${small}\nshow 1`);
  await file.hints();
  async function hovers(goesOn) {
    const times = [];
    while (times.length < HOVERS && goesOn()) {
      times.push(await timed(() => file.hover('(1, 0), (1, 1)) # here', 1)));
      await pause(PACE);
    }
    return times;
  }
  await hovers(() => true);
  const idle = median(await hovers(() => true));

  // The first export has the worker read the file, so that the second is all computation.
  const exported = (expression) =>
    client.connection.sendRequest('plq/export', { uri: file.uri, expression, format: 'text' });
  await exported('f(0, 0)');
  let isComputing = true;
  const computing = exported('conjugate(f)').finally(() => (isComputing = false));
  const times = await hovers(() => isComputing);
  const { failure } = await computing;
  if (failure) throw new Error(failure);
  const busy = median(times);
  return {
    name: `hover while the mesh of 968 pieces computes, against idle (${times.length} hovers)`,
    figure: ratio(busy, idle),
    target: '≤ 3×',
    met: busy <= 3 * idle,
  };
}

/** Live heap of the server and all its workers, before and after the work, which has run once already to warm up. */
async function memoryGrowth(client, name, work) {
  const megabytes = async () => (await client.connection.sendRequest('bench/heap')) / 1e6;
  await work();
  const before = await megabytes();
  await work();
  const after = await megabytes();
  return {
    name: `server's heap after ${name}`,
    figure: ratio(after, before, 'MB'),
    target: `≤ ${MOST_GROWTH}×`,
    met: after <= MOST_GROWTH * before,
  };
}

/** Uses each kind of worker. */
async function use(client, file) {
  await file.hints();
  await file.hover('f0(x');
  await client.connection.sendRequest('plq/export', { uri: file.uri, expression: 'conjugate(f0)', format: 'latex' });
  client.inbox.length = 0;
}

function editMemory(client) {
  const file = client.open('untitled:edited', fileOf(200));
  let numerator = 1;
  return memoryGrowth(client, '1,000 more edits', async () => {
    for (let k = 0; k < 1000; k++) {
      file.replace(`k0 = ${numerator}/`, `k0 = ${++numerator}/`);
      await use(client, file);
    }
  });
}

function fileMemory(client) {
  let count = 0;
  return memoryGrowth(client, 'opening and closing 100 more files', async () => {
    for (let k = 0; k < 100; k++) {
      const file = client.open(`untitled:${++count}`, fileOf(50, count));
      await use(client, file);
      await file.close();
    }
  });
}

export default () => withServer([editLatency, hoverLatency, editMemory, fileMemory]);
