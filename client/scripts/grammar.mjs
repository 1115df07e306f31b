// Compiles an Ohm grammar into the plain rules of grammar/ohm.d.ts. Loading Ohm and building a grammar take several
// times as long as starting Node, so that is done here, and no bundle holds Ohm.
import fs from 'node:fs';
import * as ohm from 'ohm-js';

const { pexprs } = ohm;

/** The text of a module that exports the rules. */
export function compileGrammar(source) {
  const grammar = ohm.grammar(source);
  const own = Object.entries(grammar.rules).filter(([, { formals }]) => !formals.length);
  const names = new Set(own.map(([name]) => name));

  /** Rules with arguments, and Ohm's own, are written out where they are used. */
  const compile = (expression, args) => {
    const part = (inner) => compile(inner, args);
    if (expression === pexprs.any) return ['any'];
    if (expression instanceof pexprs.Terminal) return ['text', expression.obj];
    if (expression instanceof pexprs.Range) return ['range', ...[expression.from, expression.to].map(codePointOf)];
    if (expression instanceof pexprs.Param) return args[expression.index];
    if (expression instanceof pexprs.Seq) return ['sequence', expression.factors.map(part)];
    if (expression instanceof pexprs.Alt) return ['choice', expression.terms.map(part)];
    if (expression instanceof pexprs.Star) return ['star', part(expression.expr)];
    if (expression instanceof pexprs.Plus)
      return ['sequence', [part(expression.expr), ['star', part(expression.expr)]]];
    if (expression instanceof pexprs.Opt) return ['optional', part(expression.expr)];
    if (expression instanceof pexprs.Not) return ['not', part(expression.expr)];
    if (!(expression instanceof pexprs.Apply)) throw new Error(`The grammar cannot use ${expression}.`);
    const { ruleName } = expression;
    if (ruleName === 'letter') return ['letter'];
    if (ruleName === 'caseInsensitive') return ['word', expression.args[0].obj.toLowerCase()];
    return names.has(ruleName) ? ['rule', ruleName] : compile(grammar.rules[ruleName].body, expression.args.map(part));
  };

  const rules = own.map(([name, { body, description }]) => [
    name,
    { body: compile(body, []), description: description ?? undefined },
  ]);
  return `export default JSON.parse(${JSON.stringify(JSON.stringify(Object.fromEntries(rules)))});`;
}

function codePointOf(character) {
  return character.codePointAt(0);
}

const compiled = new Map();

/** For esbuild. */
export const grammarPlugin = {
  name: 'grammar',
  setup(build) {
    build.onLoad({ filter: /\.ohm$/ }, ({ path }) => {
      const source = fs.readFileSync(path, 'utf8');
      if (!compiled.has(source)) compiled.set(source, compileGrammar(source));
      return { contents: compiled.get(source) };
    });
  },
};
