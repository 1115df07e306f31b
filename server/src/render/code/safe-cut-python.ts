// The safe mode of an exported cut in Python: a second function, whose name ends in _safe.
import { NUDGE, roundingLines, type SafeCut } from './safe-cut';
import type { CodeWriter } from './writer';

const INTERVALS = `# Interval arithmetic. A rounded result is within one float of the exact one, so each end is moved out by one.
def _between(low, high):
    return np.asarray(low, dtype=float), np.asarray(high, dtype=float)


def _exactly(value):
    return _between(value, value)


def _lower_end(a):
    return a[0]


def _upper_end(a):
    return a[1]


def _outward(low, high):
    return np.fmax(np.nextafter(low, -np.inf), -np.inf), np.fmin(np.nextafter(high, np.inf), np.inf)


def _opposite(a):
    return -a[1], -a[0]


def _added(a, b):
    return _outward(a[0] + b[0], a[1] + b[1])


def _multiplied(a, b):
    p, q, r, s = a[0]*b[0], a[0]*b[1], a[1]*b[0], a[1]*b[1]
    return _outward(np.fmin(np.fmin(p, q), np.fmin(r, s)), np.fmax(np.fmax(p, q), np.fmax(r, s)))


def _inverted(a):
    signed = (a[0] > 0) | (a[1] < 0)
    return _outward(np.where(signed, 1/a[1], -np.inf), np.where(signed, 1/a[0], np.inf))


def _rooted(a):
    return _outward(np.sqrt(np.fmax(a[0], 0.0)), np.sqrt(np.fmax(a[1], 0.0)))


def _greater(a, b):
    return np.fmax(a[0], b[0]), np.fmax(a[1], b[1])`;

export function pythonSafeCut({ side, slopes, steps, mayLeaveDomain }: SafeCut, writer: CodeWriter): string {
  const { name, variables, symbols } = writer;
  const list = [...variables, ...symbols].join(', ');
  const bound = (at: readonly string[]): string => `${name}_bound(${[...at, ...symbols].join(', ')})`;
  const moves = slopes.length > 1 ? ['(turn % 3 - 1)', '(turn // 3 - 1)'] : ['(turn - 1)'];
  const retries = [
    `        nudge = ${NUDGE}*(1 + ${slopes.map((slope) => `abs(${slope})`).join(' + ')})`,
    `        for turn in range(${3 ** slopes.length}):`,
    ...slopes.map((slope, k) => `            moved${k + 1} = ${slope} + ${moves[k]}*nudge`),
    `            other = ${bound(slopes.map((_, k) => `moved${k + 1}`))}`,
    '            better = np.isinf(bound) & np.isfinite(other)',
    ...slopes.map((slope, k) => `            ${slope} = np.where(better, moved${k + 1}, ${slope})[()]`),
    '            bound = np.where(better, other, bound)',
  ];
  const safe = [
    `def ${name}_safe(${list}):`,
    `    """The cut of ${name}, valid in spite of rounding.`,
    '',
    ...roundingLines(side, 'This function').map((line) => `    ${line}`),
    '    """',
    `    ${slopes.join(', ')}, intercept = ${name}(${list})`,
    "    with np.errstate(all='ignore'):",
    `        bound = ${bound(slopes)}`,
    ...(mayLeaveDomain ? retries : []),
    `    return ${slopes.join(', ')}, np.where(np.isnan(intercept), np.nan, ${side === 'below' ? '-' : ''}bound)[()]`,
  ];
  const upper = [
    `def ${bound(slopes)}:`,
    '    """An upper bound on the conjugate."""',
    '    bound = np.nan',
    ...steps.flatMap(({ test, height }) => [
      `    inside = ${test}`,
      `    bound = np.where(inside, np.fmax(bound, ${height}), bound)`,
    ]),
    '    return np.fmin(bound, np.inf)',
  ];
  return [safe.join('\n'), upper.join('\n'), INTERVALS].join('\n\n\n');
}
