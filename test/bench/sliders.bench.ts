// A step of a slider against an edit, on the paper's second example: all that the preview asks for until it is redrawn.
import { fitted } from '../../client/preview/plot/viewport';
import { withServer } from './lsp-process';

const ROUNDS = 60;
const SIZE = { width: 320, height: 320 };
const LAYERS = { labels: true, levels: false, parabola: false, gap: false };
const WORDING = { isByRegion: false, isDecimal: false };
const example = (height) => `f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, ${height}))`;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function asker(client, uri, subject) {
  return async (kind, question = {}) => {
    const { answer, failure } = await client.connection.sendRequest('plq/preview', {
      uri,
      query: { kind, subject, ...question },
    });
    if (failure) throw new Error(failure);
    return answer;
  };
}

async function drawFigures(ask) {
  const { figures } = await ask('overview');
  const viewportOf = ({ home, hasEqualScales }) => fitted(home, SIZE, hasEqualScales);
  await Promise.all(
    figures.map((figure) => ask('drawing', { figure: figure.id, viewport: viewportOf(figure), layers: LAYERS })),
  );
}

async function listRows(ask) {
  await ask('listing', { wording: WORDING });
  await ask('rows', { wording: WORDING, from: 0, count: 12 });
}

async function measure(client) {
  const subject = { expression: 'f', operation: 'conjugate' };
  const plain = client.open('untitled:plain', example(1));
  const symbolic = client.open('untitled:symbolic', `param h > 0\n${example('h')}`);
  const inSymbols = asker(client, symbolic.uri, { expression: 'conjugate(f)', operation: 'function' });
  await Promise.all([plain.hints(), symbolic.hints(), inSymbols('cases', { wording: WORDING })]);
  let height = '1';

  async function edit(text) {
    plain.replace(`(1, ${height}))`, `(1, ${(height = text)}))`);
    const ask = asker(client, plain.uri, subject);
    await drawFigures(ask);
    await listRows(ask);
  }

  const step = (isNumeric) => async (text) => {
    const values = [{ name: 'h', text }];
    await asker(client, symbolic.uri, subject)('sliders', { wish: values[0] });
    const ask = asker(client, symbolic.uri, { ...subject, values });
    await Promise.all([drawFigures(ask), inSymbols('place', { values })]);
    if (isNumeric) await listRows(ask);
  };

  const actions = [edit, step(false), step(true)];
  const times = actions.map(() => []);
  for (let k = 0; k < 2 * ROUNDS; k++) {
    for (const [index, action] of actions.entries()) {
      // No value comes twice, so nothing is answered from a cache.
      const start = performance.now();
      await action(`${(1001 + 3 * k + index) / 1000}`);
      if (k >= ROUNDS) times[index].push(performance.now() - start);
      await plain.hints();
    }
  }
  const [edited, ...stepped] = times.map(median);
  return stepped.map((time, k) => ({
    name: `slider step on the paper's example, formulas in ${k ? 'numbers' : 'symbols'}, against an edit without a parameter`,
    figure: `${(time / edited).toFixed(2)}× (${time.toFixed(1)} ms against ${edited.toFixed(1)} ms)`,
    target: '≤ 2×',
    met: time <= 2 * edited,
  }));
}

export default () => withServer([measure]);
