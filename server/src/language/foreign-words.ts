/** Words from other systems and from papers, which no edit distance would lead to ours. */

/** What people look for under a name that the language does not have. */
const TOPICS = {
  transcendental: /^(?:e|exp|log|ln|log2|log10|sin|cos|tan|pi|π|entropy|logsumexp|softplus)$/i,
  indicator: /^(?:(?:indicator|ind|delta|iota|chi|[διχ𝟙])(?:_\w*)?|I_\w*)$/iu,
  support: /^(?:support|supp|sigma_\w*|σ_\w*)$/i,
  hinge: /^(?:relu|pos|hinge|ramp)$/i,
  huber: /^huber$/i,
  norm: /^(?:norm\w*|l1|l2|linf)$/i,
  vector: /^(?:dot|sum|transpose|quad_form|sum_squares)$/i,
  jump: /^(?:sign|sgn|heaviside|step|floor|ceil|round|ifelse|cases)$/i,
  power: /^(?:pow|power|sqr)$/i,
  whole: /^(?:R|RR|R2|Reals?)$/,
  supremum: /^(?:sup|inf|max|min|argmin|argmax)_\w*$|^sup$/i,
  maximum: /^(?:maximum|supremum|argmax|maximi[sz]e)$/i,
  convolution: /^(?:inf_?conv\w*|epi_?sum)$/i,
  domain: /^(?:dom|domain|epi|epigraph)$/i,
  simplex: /^simplex$/i,
  round: /^(?:ball|disk|disc|circle|ellipse)$/i,
};

export type Topic = keyof typeof TOPICS;

const SYNONYMS = new Map(
  Object.entries({
    conjugate: 'conj legendre fenchel lft legendre_transform fenchel_conjugate convex_conjugate dual',
    envelope: 'conv co convex_envelope env biconj',
    subdifferential: 'subdiff subgradient gradient grad diff derivative partial',
    moreau: 'moreau_envelope moreau_yosida yosida',
    prox: 'proximal proj',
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
export const LOOKALIKES = ['maximum', 'argmax', 'convex_envelope'];

export function synonymOf(key: string): string | undefined {
  return SYNONYMS.get(key.toLowerCase());
}

export function topicOf(key: string): Topic | undefined {
  return (Object.keys(TOPICS) as Topic[]).find((topic) => TOPICS[topic].test(key));
}
