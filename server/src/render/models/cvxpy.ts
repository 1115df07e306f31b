// A conic model as a Python function for CVXPY. A small one is written constraint by constraint, and a large one as
// sparse matrices, which CVXPY compiles far faster.
import { plainDecimal } from '../../algebra/decimal';
import { Rational } from '../../algebra/rational';
import { conicModel } from '../../convex/conic';
import { isNonnegative, negated, ROLES, scaled, type ConicModel, type Linear } from '../../convex/conic/model';
import type { Variable } from '../../convex/conic/model';
import type { FunctionResult } from '../../language/result';
import { FormulaWriter } from '../code/formulas';
import { PYTHON } from '../code/python';
import { codeName } from '../code/writer';
import { formatTitle } from '../notation';
import { columnsOf } from './columns';

/** Beyond so many constraints or variables, a model is written as matrices. */
const MOST_WRITTEN_OUT = 60;

const CONE = `def _square_at_most(root, first, second):
    """root**2 <= first*second, and neither factor is negative."""
    return cp.SOC(first + second, cp.hstack([2*root, first - second]))`;

const ROWS = `def _rows(variables, rows):
    """Affine forms, each given as its coefficients by the index of their variable."""
    entries = [(i, j, value) for i, row in enumerate(rows) for j, value in row.items()]
    i, j, values = zip(*entries) if entries else ((), (), ())
    return csr_matrix((values, (i, j)), shape=(len(rows), variables.size), dtype=float) @ variables`;

export function cvxpyModel(result: FunctionResult): string {
  const model = conicModel(result.function);
  const { variables: names } = new FormulaWriter(PYTHON, result.variables);
  const writer = new ModelWriter(model, names, !!result.presentation?.keepsDecimals);
  const size = Math.max(model.equations.length + model.inequalities.length + model.cones.length, columnsOf(model).size);
  const isLarge = size > MOST_WRITTEN_OUT;
  const [side, extreme, use] = model.isConcave
    ? ['hypograph', 'greatest', 'Maximise the value, or bound it from below.']
    : ['epigraph', 'least', 'Minimise the value, or bound it from above.'];
  const main = [
    `def ${codeName(result)}(${names.join(', ')}):`,
    `    """The exact ${side} of ${formatTitle(result.derivation, 'ascii')}, as (value, constraints).`,
    '',
    `    Takes scalar affine expressions or numbers. The function is the ${extreme} value that the`,
    `    constraints allow, and they cannot be met outside its domain.`,
    `    ${use}`,
    '    """',
    ...[
      ...names.map((name) => `${name} = cp.reshape(${name}, (), order='F')`),
      ...writer.declarations(),
      ...(isLarge ? writer.matrices() : writer.writtenOut()),
    ].map((line) => `    ${line}`),
  ];
  const imports = `import cvxpy as cp${isLarge ? '\nfrom scipy.sparse import csr_matrix' : ''}`;
  return [imports, main.join('\n'), ...(isLarge ? [ROWS] : model.cones.length ? [CONE] : [])].join('\n\n\n');
}

/** The names of the roles are no keywords, and an argument's name is one letter or ends in "_". */
class ModelWriter {
  constructor(
    private readonly model: ConicModel,
    private readonly names: readonly string[],
    private readonly keepsDecimals: boolean,
  ) {}

  declarations(): string[] {
    return this.roles().map((role) => {
      const { length } = this.model.variables[role];
      const options = [...(length > 1 ? [length] : []), ...(isNonnegative(role) ? ['nonneg=True'] : [])];
      return `${role} = cp.Variable(${options.join(', ')})`;
    });
  }

  writtenOut(): string[] {
    const { equations, inequalities, cones, value } = this.model;
    const constraints = [
      ...equations.map((form) => this.comparison(form, '==', '==')),
      ...inequalities.map((form) => this.comparison(form, '>=', '<=')),
      ...cones.map(({ root, first, second }) => `_square_at_most(${[root, first, second].map(this.form).join(', ')})`),
    ];
    const expression = value.terms.size ? this.form(value) : `cp.Constant(${this.form(value)})`;
    if (!constraints.length) return [`return ${expression}, []`];
    return ['constraints = [', ...constraints.map((line) => `    ${line},`), ']', `return ${expression}, constraints`];
  }

  matrices(): string[] {
    const { equations, inequalities, cones, value } = this.model;
    const columns = columnsOf(this.model);
    const row = ({ terms, constant }: Linear): string => {
      const entries = [...terms].map(([variable, c]) => `${columns.get(variable)}: ${this.number(c)}`);
      return `{${[...entries, ...(constant.isZero() ? [] : [`${columns.size}: ${this.number(constant)}`])].join(', ')}}`;
    };
    const rows = (name: string, forms: readonly Linear[]): string[] =>
      forms.length ? [`${name} = _rows(variables, [`, ...forms.map((form) => `    ${row(form)},`), '])'] : [];
    const constraints = [
      ...(equations.length ? ['equations == 0'] : []),
      ...(inequalities.length ? ['inequalities >= 0'] : []),
      ...(cones.length ? ['cp.SOC(first + second, cp.vstack([2*root, first - second]))'] : []),
    ];
    return [
      `variables = cp.hstack([${[...this.names, ...this.roles(), 1].join(', ')}])`,
      ...rows('equations', equations),
      ...rows('inequalities', inequalities),
      ...(cones.length ? ['# Row by row, root**2 <= first*second.'] : []),
      ...(['root', 'first', 'second'] as const).flatMap((part) =>
        rows(
          part,
          cones.map((cone) => cone[part]),
        ),
      ),
      ...rows('value', [value]),
      `return value[0], [${constraints.join(', ')}]`,
    ];
  }

  private roles(): (typeof ROLES)[number][] {
    return ROLES.filter((role) => role !== 'argument' && this.model.variables[role].length);
  }

  /** `bound >= x + y - 1` and `x == …` are solved for their first variable. Others have the constant on the right. */
  private comparison(form: Linear, relation: string, mirrored: string): string {
    const [[variable, coefficient]] = form.terms;
    const isSolved = variable.role === 'bound' || (variable.role === 'argument' && relation === '==');
    const { terms, constant } = isSolved
      ? scaled(form, coefficient.inverse())
      : coefficient.sign() > 0
        ? form
        : negated(form);
    const split = isSolved ? 1 : terms.size;
    const left = { terms: new Map([...terms].slice(0, split)), constant: Rational.ZERO };
    const right = negated({ terms: new Map([...terms].slice(split)), constant });
    return `${this.form(left)} ${coefficient.sign() > 0 ? relation : mirrored} ${this.form(right)}`;
  }

  private readonly form = ({ terms, constant }: Linear): string => {
    const parts = [...terms].map(([variable, c]) =>
      `${this.number(c)}*${this.name(variable)}`.replace(/^(-?)1\*/, '$1'),
    );
    if (!constant.isZero() || !parts.length) parts.push(this.number(constant));
    return parts.join(' + ').replaceAll('+ -', '- ');
  };

  private name({ role, index }: Variable): string {
    if (role === 'argument') return this.names[index];
    return this.model.variables[role].length > 1 ? `${role}[${index}]` : role;
  }

  /** Python rounds a quotient of integers once, however long they are. NumPy has no type for a long integer itself. */
  private number(value: Rational): string {
    if (value.isInteger()) return typeof value.top === 'number' ? value.key : `${value.key}.0`;
    return (this.keepsDecimals && plainDecimal(value)) || value.key;
  }
}
