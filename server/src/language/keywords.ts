/** The keywords, as completion and hovers explain them. The grammar says where they stand. */
export interface Keyword {
  readonly name: string;
  readonly documentation: string;
}

export const KEYWORDS: readonly Keyword[] = Object.entries({
  show: 'Shows the value of an expression, beside the line and in plq eval.',
  assert: 'Checks a comparison of numbers, sets or functions exactly.',
  param: 'Declares symbolic parameters, with what is assumed of them: param 0 < a < b.',
  default: 'The value of a parameter in plots.',
  piecewise: 'A function of several pieces, one a line. Where they meet, the least counts.',
  on: 'Gives a formula its domain. The function is +∞ off it.',
  if: 'Gives a formula the domain on which a condition holds.',
  otherwise: 'Gives a formula all that the domains of the other pieces leave.',
  elsewhere: 'The same as otherwise.',
  everywhere: 'The condition that always holds.',
  and: 'Joins conditions that must all hold, as a comma does.',
  or: 'Joins conditions of which one must hold.',
  in: 'The condition that a number or a point lies in a set, also written ∈.',
}).map(([name, documentation]) => ({ name, documentation }));
