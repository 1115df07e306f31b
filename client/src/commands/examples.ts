/** The files in examples/, in reading order. A web extension can read its own files but cannot list them. */
export const EXAMPLES = [
  'paper-example-1',
  'paper-example-2',
  'mccormick',
  'mccormick-symbols',
  'cuts',
  'ratio',
  'ratio-symbols',
  'two-bowls',
  'huber',
  'huber-symbols',
  'mcp-symbols',
  'thresholds',
  'hinge',
];
