import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restoreState, visitBookmark } from '../../client/preview/state';
import { bookmarkKey, subjectOf } from '../../client/preview/subject';
import { hasView } from '../../client/preview/view-chooser';
import { VIEWS } from '../../server/src/ide/preview/views';

const CHOICE = { expression: 'f', isShowLine: false };
const FRAME = { left: -1, right: 2, bottom: 0, top: 3 };

describe('the stored state', () => {
  it('comes back as it was written', () => {
    const state = restoreState(undefined);
    Object.assign(state, { uri: 'file:///a.plq', choice: CHOICE, view: 'steps', step: 2 });
    Object.assign(visitBookmark(state, 'key'), {
      frames: { dual: FRAME },
      probes: { primal: { figure: 'primal', at: [1, 2], pixel: [0.1, 0.1] } },
      probed: 'primal',
      scroll: 12.5,
      orbit: { azimuth: 1, elevation: 0.5, zoom: 2 },
    });
    expect(restoreState(JSON.parse(JSON.stringify(state)))).toEqual(state);
  });

  it('opens as version 0.1 stored it', () => {
    const key = '["file:///a.plq","f","moreau",null]';
    const layers = { labels: false, levels: true, parabola: false };
    const places = [[key, { frames: { primal: FRAME }, probes: {}, scroll: 3 }]];
    const kept = {
      uri: 'file:///a.plq',
      choice: CHOICE,
      view: 'moreau',
      step: 1,
      piece: 2,
      is3D: true,
      layers,
      places,
    };
    const state = restoreState({ version: 1, lambda: '1/3', isPinned: false, ...kept });
    expect(state).toMatchObject(kept);
    const subject = subjectOf(state, CHOICE, VIEWS);
    expect(subject).toEqual({ expression: 'f', operation: 'moreau', arguments: { λ: '1/3' } });
    expect(bookmarkKey(state.uri, subject)).toBe(key);
    const released = ['function', 'conjugate', 'envelope', 'concave-envelope', 'moreau', 'steps'];
    expect([...released, 'sideways'].filter((id) => hasView(VIEWS, id))).toEqual(released);
  });

  it('is dropped if another version wrote it', () => {
    expect(restoreState({ version: 2, view: 'moreau', isPinned: true })).toEqual(restoreState(undefined));
  });

  it('keeps what it knows and drops the rest', () => {
    const frames = { dual: FRAME, primal: { ...FRAME, right: -1 }, other: FRAME };
    const places = [['key', { frames }], 7];
    const state = restoreState({ version: 1, view: 7, isPinned: true, more: 1, places });
    expect(state).toMatchObject({ view: 'conjugate', isPinned: true });
    expect(state.places).toEqual([['key', { frames: { dual: FRAME }, probes: {}, scroll: 0 }]]);
  });

  it('gives a subject whatever its fields hold', () => {
    const keys = Object.keys(restoreState(undefined));
    const stored = fc.record(Object.fromEntries(keys.map((key) => [key, fc.jsonValue()])));
    const property = fc.property(stored, (fields) => {
      const state = restoreState({ ...fields, version: 1, view: 'steps' });
      expect(['envelope', 'conjugate', 'function']).toContain(subjectOf(state, CHOICE, []).operation);
      expect(restoreState(state)).toEqual(state);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('forgets the places that were seen longest ago', () => {
    const state = restoreState(undefined);
    for (let k = 0; k < 200; k++) {
      visitBookmark(state, 'often').scroll = 5;
      visitBookmark(state, `once ${k}`).scroll = 7;
    }
    expect(state.places).toHaveLength(50);
    expect([visitBookmark(state, 'often').scroll, visitBookmark(state, 'once 0').scroll]).toEqual([5, 0]);
  });

  it('keeps one place for every λ', () => {
    const key = (lambda) =>
      bookmarkKey('file:///a.plq', { expression: 'f', operation: 'moreau', arguments: { λ: lambda } });
    expect(key('1')).toBe(key('2'));
  });
});
