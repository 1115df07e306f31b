// Every operation. A new one is a file in this folder and an entry here.
import { ARGMIN } from './argmin';
import { CONCAVE_ENVELOPE } from './concave-envelope';
import { CONJUGATE } from './conjugate';
import { BICONJUGATE, ENVELOPE } from './envelope';
import { MINIMUM } from './minimum';
import { MOREAU } from './moreau';
import type { Operation } from './operation';
import { PROX } from './prox';
import { SUBDIFFERENTIAL } from './subdifferential';

export const OPERATIONS: readonly Operation[] = [
  CONJUGATE,
  ENVELOPE,
  BICONJUGATE,
  CONCAVE_ENVELOPE,
  MOREAU,
  SUBDIFFERENTIAL,
  PROX,
  MINIMUM,
  ARGMIN,
];
