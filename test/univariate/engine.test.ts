// The operations of the one-variable engine against their definitions, and against identities on random chains.
import { describe, expect, it } from 'vitest';
import * as line from '../../server/src/convex/univariate';
import { negative } from '../../server/src/convex/univariate/numbers';
import { REALS } from '../../server/src/convex/univariate/real/reals';
import { Random } from '../oracle/random';
import {
  described,
  imageOf,
  isSame,
  isSameFunction,
  isSameSet,
  probes,
  proximal,
  q,
  quadratic,
  randomFunction,
  shown,
  tilted,
} from './functions';

/** PLQ_LINE_ROUNDS=15 runs 15 times as many functions. */
const SCALE = Number(process.env.PLQ_LINE_ROUNDS ?? 1);

function forRandom(name, rounds, make, check) {
  it(name, () => {
    for (let round = 0; round < rounds * SCALE; round++) {
      const random = new Random(`${name} ${round}`);
      const [f, g] = [make(random), make(random)];
      const claim = (holds, what, x?) => {
        if (!holds) expect.fail(`${what} ${x ? `at ${shown(x)}` : ''}\nf = ${described(f)}\ng = ${described(g)}`);
      };
      check({ f, g, random, claim });
    }
  });
}

const withQuotients = (random) => randomFunction(random, { quotients: true });

describe.each([
  ['quadratic pieces', randomFunction, 120],
  ['quotients', withQuotients, 25],
])('%s', (_, make, rounds) => {
  forRandom('the conjugate and its maximisers are those of the definition', rounds, make, ({ f, random, claim }) => {
    const hull = line.hullOf(f);
    const conjugate = line.conjugate(f, hull);
    const rows = typeof hull === 'string' ? [] : line.maximiserRows(hull);
    for (const s of probes(random, conjugate)) {
      const { value, where } = tilted(f, s);
      claim(isSame(line.valueAt(conjugate, s), negative(value)), 'value', s);
      claim(isSameSet(imageOf(rows, s), where), 'rows', s);
      if (typeof hull !== 'string') claim(isSameSet(line.maximisersAt(hull, s), where), 'maximisers', s);
    }
  });

  forRandom('the envelope is f**, and f*** is f*', rounds, make, ({ f, claim }) => {
    const hull = line.hullOf(f);
    const [conjugate, envelope] = [line.conjugate(f), line.envelope(f)];
    claim(isSameFunction(envelope, line.conjugate(conjugate)), 'f**');
    claim(isSameFunction(conjugate, line.conjugate(envelope)), 'f***');
    if (typeof hull === 'string') return;
    const equal = line.whereSign(f, envelope, (sign) => sign === 0);
    claim(isSameSet(line.contactSet(hull), line.intersection(REALS, equal, line.domainOf(f))), 'contact');
  });

  forRandom('s is a subgradient at x exactly when x maximises s·x − f(x)', rounds, make, ({ f, random, claim }) => {
    const rows = line.subdifferentialRows(f);
    const envelope = line.envelope(f);
    const maximisers = probes(random, line.conjugate(f)).map((s) => [s, tilted(f, s).where]);
    for (const x of probes(random, envelope)) {
      const slopes = line.subdifferentialAt(f, x, envelope);
      claim(isSameSet(imageOf(rows, x), slopes), 'rows', x);
      for (const [s, where] of maximisers) {
        const isSubgradient = slopes.some((interval) => line.contains(interval, s));
        claim(isSubgradient === where.some((interval) => line.contains(interval, x)), `slope ${shown(s)}`, x);
      }
    }
  });

  forRandom('an underestimator is below f and touches the envelope', rounds, make, ({ f, random, claim }) => {
    const [envelope, rows] = [line.envelope(f), line.underestimatorRows(f)];
    for (const x of probes(random, envelope)) {
      const cut = line.underestimatorAt(f, x, envelope);
      const holding = rows.filter(({ where }) => line.contains(where, x));
      claim(holding.length === (typeof cut === 'string' ? 0 : 1), 'rows', x);
      if (typeof cut === 'string') continue;
      claim(isSame(tilted(f, cut.slope).value, cut.intercept), 'intercept', x);
      claim(isSame(holding[0].tangentOf.slopeAt(x), cut.slope), 'slope', x);
    }
  });

  forRandom('min, max and abs hold point by point', rounds, make, ({ f, g, random, claim }) => {
    const [least, greatest, size] = [line.min([f, g]), line.max([f, g]), line.abs(f)];
    for (const x of probes(random, least, greatest, size)) {
      const [low, high] = [f, g].map((h) => line.valueAt(h, x)).sort(line.compare);
      const own = line.valueAt(f, x);
      claim(isSame(line.valueAt(least, x), low) && isSame(line.valueAt(greatest, x), high), 'extremes', x);
      claim(isSame(line.valueAt(size, x), line.compare(own, q(0)) < 0 ? negative(own) : own), 'abs', x);
    }
  });
});

describe('quadratic pieces', () => {
  forRandom(
    'the Moreau envelope and the prox are those of the definition',
    120,
    randomFunction,
    ({ f, random, claim }) => {
      const lambda = q(random.pick([1, 2, 4]), 4);
      const [smooth, rows] = [line.moreau(f, lambda), line.proxRows(f, lambda)];
      for (const x of probes(random, smooth)) {
        const { value, where } = proximal(f, lambda, x);
        claim(isSame(line.valueAt(smooth, x), value), 'value', x);
        claim(isSameSet(imageOf(rows, x), where), 'rows', x);
        claim(isSameSet(line.proxAt(f, lambda, x), where), 'prox', x);
      }
    },
  );

  forRandom('the infimal convolution is that of the definition', 120, randomFunction, ({ f, g, random, claim }) => {
    const both = line.infconv(f, g);
    for (const x of probes(random, both)) {
      const { value } = line.infimum(line.sum(f, line.substitute(g, q(-1), x)));
      claim(isSame(line.valueAt(both, x), value), 'value', x);
    }
  });

  forRandom('a composition holds point by point', 60, randomFunction, ({ f, g, random, claim }) => {
    const both = line.compose(f, g);
    for (const x of probes(random, both)) {
      const inner = line.valueAt(g, x);
      claim(isSame(line.valueAt(both, x), inner === 'inf' ? inner : line.valueAt(f, inner)), 'value', x);
    }
  });

  forRandom(
    'the greatest gap is attained or approached, and never passed',
    60,
    randomFunction,
    ({ f, random, claim }) => {
      const envelope = line.envelope(f);
      const { value, where, point } = line.maxGap(f);
      if (value === 'inf') return;
      const gapAt = (x) => line.valueAt(f, x).sub(line.valueAt(envelope, x));
      if (where.length) claim(isSame(gapAt(point), value), 'attained');
      for (const x of probes(random, f))
        claim(line.valueAt(f, x) === 'inf' || gapAt(x).compare(value) <= 0, 'bound', x);
    },
  );
});

const STEPS = [
  (f) => line.conjugate(f),
  (f) => line.envelope(f),
  (f) => line.moreau(f, q(1, 2)),
  (f, g) => line.infconv(f, g),
  (f, g) => line.closure(line.sum(f, g)),
  (f, g) => line.closure(line.max([f, g])),
  (f, g) => line.min([f, g]),
];

function chain(random) {
  const bounded = () => randomFunction(random, { unbounded: false });
  const make = () => random.list(1, 3, () => random.pick(STEPS)).reduce((f, step) => step(f, bounded()), bounded());
  return random.until(make, line.isFiniteSomewhere);
}

describe('chains of operations', () => {
  forRandom('f*** = f*', 40, chain, ({ f, claim }) => {
    const conjugate = line.conjugate(f);
    claim(isSameFunction(line.conjugate(line.conjugate(conjugate)), conjugate), 'identity');
  });

  forRandom('(f □ g)* = f* + g*', 40, chain, ({ f, random, claim }) => {
    const g = randomFunction(random, { unbounded: false });
    claim(
      isSameFunction(line.conjugate(line.infconv(f, g)), line.sum(line.conjugate(f), line.conjugate(g))),
      'identity',
    );
  });

  forRandom('e_μ(e_λ f) = e_(λ+μ) f = f □ x²/(2λ + 2μ)', 40, chain, ({ f, claim }) => {
    const once = line.moreau(f, q(1));
    claim(isSameFunction(line.moreau(line.moreau(f, q(1, 3)), q(2, 3)), once), 'twice');
    claim(isSameFunction(line.infconv(f, quadratic(q(1, 2), q(0), q(0))), once), 'convolution');
  });

  forRandom('the proximal hull has the Moreau envelope of f', 40, chain, ({ f, claim }) => {
    claim(isSameFunction(line.moreau(line.lasryLions(f, q(1), q(1)), q(1)), line.moreau(f, q(1))), 'identity');
  });

  forRandom('the Moreau envelope of a proximal average is the average', 20, chain, ({ f, random, claim }) => {
    const g = randomFunction(random, { unbounded: false });
    const average = line.sum(line.scale(line.moreau(f, q(1)), q(3, 4)), line.scale(line.moreau(g, q(1)), q(1, 4)));
    claim(isSameFunction(line.moreau(line.proximalAverage(f, g, q(1, 4), q(1)), q(1)), average), 'identity');
  });
});
