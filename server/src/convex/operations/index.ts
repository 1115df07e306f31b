// Every operation. A new one is a file in this folder and an entry here.
import { ARGMAX } from './argmax';
import { ARGMIN } from './argmin';
import { CLARKE } from './clarke';
import { CONCAVE_ENVELOPE } from './concave-envelope';
import { CONJUGATE } from './conjugate';
import { BICONJUGATE, ENVELOPE } from './envelope';
import { OVERESTIMATOR, UNDERESTIMATOR } from './estimators';
import { GRADIENT } from './gradient';
import { INFCONV } from './infconv';
import { LASRY_LIONS } from './lasry-lions';
import { MAX_GAP } from './max-gap';
import { MAXIMUM } from './maximum';
import { MINIMUM } from './minimum';
import { MOREAU } from './moreau';
import type { Operation } from './operation';
import { PROX } from './prox';
import { PROXIMAL_AVERAGE } from './proximal-average';
import { SUBDIFFERENTIAL } from './subdifferential';

export const OPERATIONS: readonly Operation[] = [
  CONJUGATE,
  ENVELOPE,
  BICONJUGATE,
  CONCAVE_ENVELOPE,
  MOREAU,
  INFCONV,
  PROXIMAL_AVERAGE,
  LASRY_LIONS,
  SUBDIFFERENTIAL,
  CLARKE,
  GRADIENT,
  PROX,
  MINIMUM,
  ARGMIN,
  MAXIMUM,
  ARGMAX,
  UNDERESTIMATOR,
  OVERESTIMATOR,
  MAX_GAP,
];
