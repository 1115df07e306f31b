/** Words from other systems and from papers, which no edit distance would lead to ours. */
import type { Role } from './name-roles';

/** What people look for under a name that the language does not have, where they call it as a function. */
const FUNCTIONS = {
  transcendental: /^(?:exp|log|ln|log2|log10|sin|cos|tan|entropy|logsumexp|softplus)$/i,
  indicator: /^(?:(?:indicator|ind|iota|[ι𝟙])(?:_\w*)?|(?:I|delta|chi|[δχ])_\w+)$/iu,
  support: /^(?:support|supp|(?:sigma|σ)_[A-Z]\w*)$/,
  hinge: /^(?:relu|pos|hinge|ramp)$/i,
  huber: /^huber$/i,
  norm: /^(?:norm\w*|l1|l2|linf)$/i,
  count: /^(?:nnz|l0|card|cardinality|count_nonzero)$/i,
  clip: /^(?:clip|clamp|sat|saturate)$/i,
  vector: /^(?:dot|sum|transpose|quad_form|sum_squares)$/i,
  jump: /^(?:heaviside|step|floor|ceil|round|ifelse|cases|where)$/i,
  power: /^(?:pow|power|sqr|square)$/i,
  supremum: /^(?:sup|inf|max|min|argmin|argmax)_\w*$|^sup$/i,
  domain: /^(?:dom|domain|epi|epigraph)$/i,
};

/** The same where it stands for a domain. */
const DOMAINS = {
  whole: /^(?:R|RR|R2|Reals?)$/,
  simplex: /^simplex$/i,
  round: /^(?:ball|disk|disc|circle|ellipse)$/i,
};

export type Topic = keyof typeof FUNCTIONS | keyof typeof DOMAINS | 'negation';

const SYNONYMS = new Map(
  Object.entries({
    conjugate: 'conj legendre fenchel lft legendre_transform fenchel_conjugate convex_conjugate dual',
    envelope: 'conv co convex_envelope env biconj',
    subdifferential: 'subdiff subgradient',
    gradient: 'grad diff derivative',
    maximum: 'maximize maximise supremum',
    infconv: 'inf_conv inf_convolution infconvolution episum epi_sum',
    sign: 'sgn signum',
    moreau: 'moreau_envelope moreau_yosida yosida',
    prox: 'proximal',
    minimum: 'minimize minimise infimum',
    polygon: 'triangle poly polytope',
    box: 'rectangle rect square interval',
    hull: 'convhull convex_hull convexhull segment',
    abs: 'fabs',
    max: 'fmax',
    inf: 'infinity infty oo',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((word) => [word, ours] as const)),
);

/** Those that a slip of the finger must not turn into a built-in name that means the opposite. */
export const LOOKALIKES = ['convex_envelope'];

/** `after` is the text that follows: of two functions, conv is a convolution. */
export function synonymOf(key: string, after = ''): string | undefined {
  if (/^conv$/i.test(key) && /^\s*\(\s*\p{L}[^(),]*,/u.test(after)) return 'infconv';
  return SYNONYMS.get(key.toLowerCase());
}

/** A name such as `step` or `delta` is as likely a constant, so its place decides. `after` is the text that follows. */
export function topicOf(key: string, role: Role, after: string): Topic | undefined {
  if (/^(?:pi|π)$/i.test(key) || (key === 'e' && /^\s*(?:\^|\*\*)\s*[^\d\s]/.test(after))) return 'transcendental';
  if (/^not$/i.test(key)) return 'negation';
  if (key.endsWith('_') && FUNCTIONS.indicator.test(`${key}C`)) return 'indicator';
  const find = (topics: Partial<Record<Topic, RegExp>>): Topic | undefined =>
    (Object.keys(topics) as Topic[]).find((topic) => topics[topic]?.test(key));
  if (role === 'domain') return find(DOMAINS);
  if (role === 'callee') return find(FUNCTIONS) ?? find(DOMAINS);
  // As in log x and sup_x.
  const isPrefix =
    /^ +[\p{L}\d]/u.test(after) && find({ transcendental: FUNCTIONS.transcendental, supremum: FUNCTIONS.supremum });
  return isPrefix || (role === 'other' ? find(DOMAINS) : undefined);
}
