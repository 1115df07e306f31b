/** The bundler and the test runner import a grammar as its rules, which client/scripts/grammar.mjs compiles. */
declare module '*.ohm' {
  /** A parsing expression. A `word` is in lower case and matches any case, and a `range` is of code points. */
  export type Pattern =
    | readonly ['text' | 'word' | 'rule', string]
    | readonly ['range', number, number]
    | readonly ['letter' | 'any']
    | readonly ['sequence' | 'choice', readonly Pattern[]]
    | readonly ['star' | 'optional' | 'not', Pattern];

  /** A rule whose name starts with a capital skips `space` before each of its parts. */
  const rules: Readonly<Record<string, { readonly body: Pattern; readonly description?: string }>>;
  export default rules;
}
