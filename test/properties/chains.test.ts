import { expect, it } from 'vitest';
import fuzzChains from '../fuzz/chains';
import { CHAIN_CHECKS } from './chain-checks';

it.each(Object.keys(CHAIN_CHECKS))('%s', (name) => {
  expect(fuzzChains({ seed: 1, count: 4, checks: [name] })).toEqual([]);
});
