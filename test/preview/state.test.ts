import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restoreState, visitPlace } from '../../client/preview/state';
import { placeKey, subjectOf } from '../../client/preview/subject';

const CHOICE = { expression: 'f', isShowLine: false };
const FRAME = { left: -1, right: 2, bottom: 0, top: 3 };

describe('the stored state', () => {
  it('comes back as it was written', () => {
    const state = restoreState(undefined);
    Object.assign(state, { uri: 'file:///a.plq', choice: CHOICE, view: 'steps', step: 2 });
    Object.assign(visitPlace(state, 'key'), {
      frames: { dual: FRAME },
      probes: { primal: { figure: 'primal', at: [1, 2], pixel: [0.1, 0.1] } },
      probed: 'primal',
      scroll: 12.5,
      orbit: { azimuth: 1, elevation: 0.5, zoom: 2 },
    });
    expect(restoreState(JSON.parse(JSON.stringify(state)))).toEqual(state);
  });

  it('is dropped if another version wrote it', () => {
    expect(restoreState({ version: 2, view: 'moreau', isPinned: true })).toEqual(restoreState(undefined));
  });

  it('keeps what it knows and drops the rest', () => {
    const frames = { dual: FRAME, primal: { ...FRAME, right: -1 }, other: FRAME };
    const places = [['key', { frames }], 7];
    const state = restoreState({ version: 1, view: 'sideways', isPinned: true, more: 1, places });
    expect(state).toMatchObject({ view: 'conjugate', isPinned: true });
    expect(state.places).toEqual([['key', { frames: { dual: FRAME }, probes: {}, scroll: 0 }]]);
  });

  it('gives a subject whatever its fields hold', () => {
    const keys = Object.keys(restoreState(undefined));
    const stored = fc.record(Object.fromEntries(keys.map((key) => [key, fc.jsonValue()])));
    const property = fc.property(stored, (fields) => {
      const state = restoreState({ ...fields, version: 1, view: 'steps' });
      expect(['envelope', 'conjugate', 'function']).toContain(subjectOf(state, CHOICE).operation);
      expect(restoreState(state)).toEqual(state);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('forgets the places that were seen longest ago', () => {
    const state = restoreState(undefined);
    for (let k = 0; k < 200; k++) {
      visitPlace(state, 'often').scroll = 5;
      visitPlace(state, `once ${k}`).scroll = 7;
    }
    expect(state.places).toHaveLength(50);
    expect([visitPlace(state, 'often').scroll, visitPlace(state, 'once 0').scroll]).toEqual([5, 0]);
  });

  it('keeps one place for every λ', () => {
    const key = (lambda) => placeKey('file:///a.plq', { expression: 'f', operation: 'moreau', lambda });
    expect(key('1')).toBe(key('2'));
  });
});
