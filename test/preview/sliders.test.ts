// The sliders: what the server says of them, where they can rest, and the formulas in symbols beside them.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restAfter, restNear, restsOn, trackOf } from '../../client/preview/sliders/track';
import { keepValues, restoreState, wishesOf } from '../../client/preview/state';
import { exportResult } from '../../server/src/ide/export';
import { hoverCard } from '../../server/src/ide/hover';
import { roundedDocument } from '../../server/src/ide/mapped-document';
import { load } from '../../server/src/language';
import { preview } from './support';

const SHORT = { isByRegion: false, isDecimal: false };
const MCP = `param lambda > 0, gamma > 0 default 3, tau > 0
param unused
mcp(x) = piecewise { lambda*abs(x) - x^2/(2*gamma) if abs(x) <= gamma*lambda; gamma*lambda^2/2 otherwise }
plain(x) = x^2/4
`;
const mcp = load(MCP);
const wishes = (values) => Object.entries(values).map(([name, text]) => ({ name, text }));
const sliders = (document, expression, values = {}, wish = undefined) =>
  preview(document, expression, 'function', { values: wishes(values) }).ask('sliders', { wish });
const texts = (answer) => answer.sliders.map(({ name, text }) => `${name}=${text}`).join(' ');
const sliderOf = (declaration, name) => sliders(load(declaration), name).sliders.find((one) => one.name === name);
const rests = (slider, borders = []) => restsOn(trackOf(slider), slider.ranges, borders).map(({ text }) => text);

describe('the sliders', () => {
  it('are those of the parameters that the subject and its fields use, or that are tied to them', () => {
    expect(texts(sliders(mcp, 'mcp'))).toBe('lambda=1 gamma=3');
    expect(texts(sliders(mcp, 'plain'))).toBe('');
    expect(texts(preview(mcp, 'plain', 'prox', { arguments: { λ: '2 tau' } }).ask('sliders'))).toBe('tau=1');
    expect(texts(sliders(load('param 0 < a < b default (1, 2)\nk = 2a'), 'k'))).toBe('a=1 b=2');
  });

  it('take exact values, and refuse others with the reason', () => {
    const wished = (text) => sliders(mcp, 'mcp', { gamma: '2' }, { name: 'gamma', text });
    expect(['1/3', '0.25', 'sqrt(8)'].map((text) => wished(text).sliders[1].text)).toEqual([
      '1/3',
      '0.25',
      '2*sqrt(2)',
    ]);
    expect(wished('0').refusal).toBe('γ = 0 does not meet the assumptions: γ > 0.');
    expect(wished('two').refusal).toMatch(/^"two" is not a number/);
    expect(texts(wished('0'))).toBe('lambda=1 gamma=2');
  });

  it('stop short of an open end, reach a closed one, and pass over a gap', () => {
    const chain = rests(sliderOf('param 0 < a < b default (1, 2)', 'a'));
    expect([chain[0], chain.at(-1)]).toEqual(['0.02', '1.98']);
    const closed = rests(sliderOf('param 1/3 <= a, a^2 <= 2', 'a'));
    expect([closed[0], closed.at(-1)]).toEqual(['1/3', 'sqrt(2)']);
    expect(rests(sliderOf('param a != 0 default 1', 'a')).join(' ')).toMatch(/^-5 .* -0.1 0.1 .* 5$/);
  });

  it('take along a parameter that an equation ties to them', () => {
    const document = load('param 0 <= p <= 1, q == 1 - p');
    expect(rests(sliders(document, 'p').sliders[0])).toHaveLength(101);
    expect(texts(sliders(document, 'p', {}, { name: 'p', text: '0.3' }))).toBe('p=0.3 q=0.7');
  });

  it('rest only where the assumptions hold', () => {
    const bound = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.constantFrom(1, 7, 1000, 1e9));
    const relation = fc.constantFrom('<', '<=');
    const property = fc.property(bound, relation, relation, fc.boolean(), ([n, d], first, second, isBounded) => {
      const document = load(`param ${n}/${d} ${first} a${isBounded ? ` ${second} ${n + 3}/${d}` : ''}`);
      const { ask } = preview(document, 'a');
      const all = rests(ask('sliders').sliders[0]);
      expect(all.length).toBeGreaterThan(30);
      for (const text of [all[0], all[1], all.at(-1)])
        expect(ask('sliders', { wish: { name: 'a', text } }).refusal).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('grow on an unbounded side only once the value is at its end', () => {
    const slider = sliderOf('param a > 0', 'a');
    expect(trackOf(slider)).toEqual({ from: 0, to: 5 });
    expect(trackOf({ ...slider, at: 4.9 }, trackOf(slider)).to).toBe(5);
    expect(trackOf({ ...slider, at: 5 }, trackOf(slider)).to).toBe(20);
  });

  it('keep their values across a reload and an edit, but follow a new default', () => {
    const state = { ...restoreState(undefined), uri: 'file:///a.plq' };
    keepValues(state, sliders(mcp, 'mcp', { gamma: '2' }).sliders);
    const values = wishesOf(restoreState(JSON.parse(JSON.stringify(state))));
    const after = (text) => texts(preview(load(text, { previous: mcp }), 'mcp', 'function', { values }).ask('sliders'));
    expect(after(`# A comment\n${MCP}`)).toBe('lambda=1 gamma=2');
    expect(after(MCP.replace('default 3', 'default 4'))).toBe('lambda=1 gamma=4');
    expect(after(MCP.replace('gamma > 0', 'gamma > 2'))).toBe('lambda=1 gamma=3');
  });
});

describe('the cases', () => {
  const { ask } = preview(mcp, 'prox(mcp, tau)');
  const { cases } = ask('cases', { wording: SHORT });
  const place = (values) => ask('place', { values: wishes(values) });

  it('are lit as a slider crosses a border, on which it can land exactly', () => {
    const whenAt = (gamma) => cases[place({ gamma, tau: '1/3' }).current].when.join(' ');
    expect(['0.4', '1/3', '0.3'].map(whenAt)).toEqual(['\\gamma > \\tau', '\\gamma = \\tau', '\\gamma < \\tau']);
    const borders = new Map(place({ tau: '1/3' }).borders);
    expect([...borders.values()].map((stops) => stops.map(({ text }) => text))).toEqual([[], ['1/3'], ['3']]);
    const [slider, own] = [sliders(mcp, 'mcp').sliders[1], borders.get('gamma')];
    const all = restsOn(trackOf(slider), slider.ranges, own);
    expect([0.41, 0.6].map((at) => restNear(at, trackOf(slider), all, own).text)).toEqual(['1/3', '0.6']);
    expect([restAfter(0.4, -1, all, own).text, restAfter(1, -10, all, own).text]).toEqual(['1/3', '1/3']);
  });

  it('give the reason where they are refused, while the numbers work', () => {
    const document = load(
      'param a > 0\nf(x, y) = piecewise { x^2 + y^2 on box([-2, 0], [0, 1]); x^2 + x*y + y^2 on box([a, a + 1], [0, 2]) }',
    );
    const shown = preview(document, 'conjugate(f)', 'function', { values: wishes({ a: '1.5' }) });
    expect(shown.ask('cases', { wording: SHORT }).failure).toMatch(/symbols|parameters/);
    expect(shown.draw('dual').marks.length).toBeGreaterThan(3);
  });

  it('may have run out of time without holding up the numbers', () => {
    const document = load(MCP, { timedOutAfter: ({ definition }) => (definition ? 10 : undefined) });
    expect(preview(document, 'mcp').ask('cases', { wording: SHORT }).failure).toMatch(/10/);
    expect(preview(document, 'mcp').overview.figures).not.toHaveLength(0);
    expect(preview(document, 'plain').overview.failure).toMatch(/10/);
  });
});

describe('an export', () => {
  const document = load('param a > 0 default 0.5\nf(x) = a*x^2');
  const target = { expression: 'conjugate(f)', values: wishes({ a: '2.5' }) };

  it('has symbols or numbers as the screen has, and a figure always has the numbers', () => {
    expect(exportResult(document, target, 'text').text).toContain('s²/(4a)');
    expect(exportResult(document, { ...target, isNumeric: true }, 'text').text).toMatch(/0\.1s²|s²\/10/);
    expect(exportResult(document, target, 'svg').text).toContain('a = 5/2');
  });
});

describe('the setting for digits', () => {
  const text = 'f(x, y) = x^2/3 + y^2/7 on polygon((0, 0), (1, 0), (1, 1))';
  const document = roundedDocument(load(text), 3);
  const hover = (at) => JSON.stringify(hoverCard(document, text.indexOf(at), false, 3).blocks);

  it('rounds the read-out and the hovers', () => {
    expect(preview(document, 'f', 'conjugate').probe('primal', [1, 0]).facts[0]).toBe('f(1, 0) \\approx 0.333');
    expect(hover('f')).toMatch(/0\.333x².*rounded to 3/);
    expect(hover('1, 1')).toMatch(/0\.476.*rounded to 3/);
  });
});
