import { Bracket } from './bracket';
import { compareElements, describeElement, type Description } from './description';
import { compositum, elementOfRoot, largerField, squareRoot } from './extension';
import { abs, approximateQuotient, signOf, type Sign } from './integer';
import { Interval } from './interval';
import { IsolatedRoot } from './isolated-root';
import { FieldElement } from './number-field';
import { Rational } from './rational';
import { heightBits } from './univariate';

export type { Description };

/** A square root has its operand on both sides. */
class Operation {
  constructor(
    readonly operator: 'add' | 'sub' | 'mul' | 'div' | 'sqrt',
    readonly left: Real,
    readonly right: Real,
  ) {}
}

/** Up to this degree and this many bits, arithmetic in a field costs less than high precision does. */
const SMALL_DEGREE = 4;
const SMALL_HEIGHT = 128;
/** The precision tried before a larger field is built. */
const FILTER_BITS = 320;

/**
 * A real algebraic number. Rationals are computed at once. Anything else is an expression with a float enclosure,
 * which is replaced by its value in a number field only when the enclosure leaves a question open.
 */
export class Real {
  static readonly ZERO = new Real(Rational.ZERO);
  static readonly ONE = new Real(Rational.ONE);

  // Fields that are only declared are stored once, by the constructor. Arithmetic makes millions of these objects.
  declare private value: Rational | FieldElement | IsolatedRoot | Operation;
  declare private interval: Interval | undefined;
  /** The last bracket computed. */
  declare private precise: Bracket | undefined;

  private constructor(value: Real['value'], interval?: Interval) {
    this.value = value;
    this.interval = interval;
    this.precise = undefined;
  }

  /** A number must be an integer. */
  static of(value: Rational | bigint | number): Real {
    return new Real(value instanceof Rational ? value : Rational.of(value));
  }

  static ofRoot(root: IsolatedRoot): Real {
    return new Real(root, root.enclosure);
  }

  add(other: Real): Real {
    const { value: a } = this;
    const { value: b } = other;
    if (a instanceof Rational && a.isZero()) return other;
    if (b instanceof Rational) {
      if (b.isZero()) return this;
      if (a instanceof Rational) return new Real(a.add(b));
    }
    return new Real(new Operation('add', this, other), this.enclosure.add(other.enclosure));
  }

  sub(other: Real): Real {
    const { value: a } = this;
    const { value: b } = other;
    if (a === b || isZero(b)) return a === b ? Real.ZERO : this;
    if (a instanceof Rational && b instanceof Rational) return new Real(a.sub(b));
    return new Real(new Operation('sub', this, other), this.enclosure.sub(other.enclosure));
  }

  neg(): Real {
    if (this.value instanceof Rational) return new Real(this.value.neg());
    if (this.value instanceof FieldElement) return new Real(this.value.times(-1n), this.enclosure.neg());
    return new Real(new Operation('sub', Real.ZERO, this), this.enclosure.neg());
  }

  mul(other: Real): Real {
    const { value: a } = this;
    const { value: b } = other;
    if (a instanceof Rational && b instanceof Rational) {
      if (a.isZero() || b.isZero()) return Real.ZERO;
      return a.isOne() ? other : b.isOne() ? this : new Real(a.mul(b));
    }
    if (isZero(a) || isZero(b)) return Real.ZERO;
    if (isOne(a) || isOne(b)) return isOne(a) ? other : this;
    if (a === b && a instanceof Operation && a.operator === 'sqrt') return a.left;
    return new Real(new Operation('mul', this, other), this.enclosure.mul(other.enclosure));
  }

  div(other: Real): Real {
    if (other.sign() === 0) throw new RangeError('Division by zero');
    const { value: a } = this;
    const { value: b } = other;
    if (isZero(a) || isOne(b)) return this;
    if (a instanceof Rational && b instanceof Rational) return new Real(a.div(b));
    const divisor = other.enclosure.sign() ? other.enclosure : other.tightEnclosure();
    return new Real(new Operation('div', this, other), this.enclosure.div(divisor));
  }

  sqrt(): Real {
    if (this.sign() < 0) throw new RangeError('Square root of a negative number');
    const root = this.value instanceof Rational ? this.value.exactSqrt() : undefined;
    return root ? new Real(root) : new Real(new Operation('sqrt', this, this), this.enclosure.sqrt());
  }

  sign(): Sign {
    if (this.value instanceof Rational) return this.value.sign();
    const sign = this.enclosure.sign() ?? this.precise?.sign() ?? this.signOfFactors();
    if (sign === 0) this.settle(Rational.ZERO);
    return sign;
  }

  compare(other: Real): Sign {
    const { value: a } = this;
    const { value: b } = other;
    if (a === b) return 0;
    if (a instanceof Rational && b instanceof Rational) return a.compare(b);
    if (this.enclosure.high < other.enclosure.low) return -1;
    if (this.enclosure.low > other.enclosure.high) return 1;
    const sign = this.compareClose(other);
    if (sign === 0 && other.value instanceof Rational) this.settle(other.value);
    else if (sign === 0 && this.value instanceof Rational) other.settle(this.value);
    else if (sign === 0 && a instanceof IsolatedRoot && b instanceof IsolatedRoot) other.value = a;
    return sign;
  }

  equals(other: Real): boolean {
    return this.compare(other) === 0;
  }

  get enclosure(): Interval {
    return (this.interval ??= Interval.around(this.toNumber()));
  }

  /** A few units in the last place wide. `enclosure` is the same from then on. */
  tightEnclosure(): Interval {
    return (this.interval = Interval.around(this.toNumber()));
  }

  /** Right to about one unit in the last place. */
  toNumber(): number {
    this.sign();
    if (this.value instanceof Rational) return this.value.toNumber();
    const { low, bits } = this.narrowed(128, (bracket) => (bracket.high - bracket.low) << 60n < abs(bracket.low));
    return approximateQuotient(low, 1n << BigInt(bits));
  }

  /** Bounds that are at most 2^−bits apart. */
  bracket(bits: number): [Rational, Rational] {
    if (this.value instanceof Rational) return [this.value, this.value];
    const bracket = this.narrowed(bits + 64, ({ low, high, bits: own }) => high - low < 1n << BigInt(own - bits - 2));
    return bracket.withBits(bits + 2).ends;
  }

  /** The same, if the number is rational and that takes no work to find out. */
  get knownRational(): Rational | undefined {
    return this.value instanceof Rational ? this.value : undefined;
  }

  asRational(): Rational | undefined {
    if (!(this.value instanceof Rational)) this.exact();
    return this.value instanceof Rational ? this.value : undefined;
  }

  describe(): Description {
    return this.value instanceof Rational
      ? { kind: 'rational', value: this.value }
      : describeElement(this.exact(), this.interval);
  }

  /** Takes products apart and turns sums into comparisons, neither of which needs a common field. */
  private signOfFactors(): Sign {
    let sign = 1;
    const pending: Real[] = [this];
    for (let factor = pending.pop(); factor && sign; factor = pending.pop()) {
      const { value } = factor;
      if (!(value instanceof Operation) || factor.enclosure.sign()) sign *= factor.compare(Real.ZERO);
      else if (value.operator === 'add') sign *= value.left.compare(value.right.neg());
      else if (value.operator === 'sub') sign *= value.left.compare(value.right);
      else if (value.left === value.right) sign *= Math.abs(value.left.compare(Real.ZERO));
      else pending.push(value.left, value.right);
    }
    return signOf(sign);
  }

  private compareClose(other: Real): Sign {
    const { value: a } = this;
    const { value: b } = other;
    if (a instanceof IsolatedRoot && b instanceof IsolatedRoot) return a.compare(b);
    if (a instanceof IsolatedRoot && b instanceof Rational) return a.compareRational(b);
    if (a instanceof Rational && b instanceof IsolatedRoot) return signOf(-b.compareRational(a));
    const mine = this.evaluate('small');
    const theirs = mine && other.evaluate('small');
    if (mine && theirs && largerField(mine.field, theirs.field)) return compareElements(mine, theirs);
    const [first, second] = [this.approximate(FILTER_BITS), other.approximate(FILTER_BITS)];
    return (first && second && first.sub(second).sign()) ?? compareElements(this.exact(), other.exact());
  }

  private settle(value: Rational): void {
    this.value = value;
    this.interval = this.precise = undefined;
  }

  /** Visits the operands before their operations, without recursion. Stops as soon as a visit fails. */
  private walk(isDone: (node: Real) => boolean, visit: (node: Real) => boolean): boolean {
    const pending: Real[] = [this];
    while (pending.length) {
      const node = pending[pending.length - 1];
      const { value } = node;
      if (isDone(node)) pending.pop();
      else if (value instanceof Operation && !isDone(value.left)) pending.push(value.left);
      else if (value instanceof Operation && !isDone(value.right)) pending.push(value.right);
      else if (!visit(node)) return false;
    }
    return true;
  }

  /** The number as an element of a number field. */
  exact(): FieldElement {
    this.evaluate('any');
    return this.element;
  }

  /** Of a number that has been evaluated. */
  private get element(): FieldElement {
    if (this.value instanceof Rational) return FieldElement.of(this.value);
    if (this.value instanceof FieldElement) return this.value;
    throw new TypeError('The number has not been evaluated');
  }

  /** With 'small', gives up rather than enlarge a field or work in a large one. */
  private evaluate(fields: 'small' | 'any'): FieldElement | undefined {
    const isDone = ({ value }: Real): boolean => value instanceof Rational || value instanceof FieldElement;
    const visit = (node: Real): boolean => {
      const { value } = node;
      let element: FieldElement | undefined;
      if (value instanceof Operation) {
        element = applyExactly(value.operator, value.left.element, value.right.element, fields);
      } else if (value instanceof IsolatedRoot && (fields === 'any' || isSmall(value))) {
        element = elementOfRoot(value);
      }
      const rational = element?.asRational();
      if (rational) node.settle(rational);
      else if (element) node.value = element;
      return element !== undefined;
    };
    return this.walk(isDone, visit) ? this.element : undefined;
  }

  /** Undefined where the precision does not part a divisor from zero. */
  private approximate(bits: number): Bracket | undefined {
    const visit = (node: Real): boolean => {
      const { value } = node;
      if (value instanceof Operation) {
        const [left, right] = [value.left.precise?.withBits(bits), value.right.precise?.withBits(bits)];
        node.precise = right && left?.[value.operator](right);
      } else {
        node.precise = value instanceof Rational ? Bracket.of(value, bits) : value.approximate(bits);
      }
      return node.precise !== undefined;
    };
    const isDone = ({ precise }: Real): boolean => precise !== undefined && precise.bits >= bits;
    return this.walk(isDone, visit) ? this.precise?.withBits(bits) : undefined;
  }

  private narrowed(firstBits: number, isNarrow: (bracket: Bracket) => boolean): Bracket {
    for (let bits = firstBits; ; bits *= 2) {
      const bracket = this.approximate(bits);
      if (bracket && isNarrow(bracket)) return bracket;
    }
  }
}

function applyExactly(
  operator: Operation['operator'],
  left: FieldElement,
  right: FieldElement,
  fields: 'small' | 'any',
): FieldElement | undefined {
  if (operator === 'sqrt') return fields === 'any' || left.field.degree === 1 ? squareRoot(left) : undefined;
  const field = fields === 'any' ? compositum(left.field, right.field) : largerField(left.field, right.field);
  if (!field || (fields === 'small' && field.degree > SMALL_DEGREE)) return undefined;
  if (operator === 'div') return field.embed(left).mul(field.embed(right.inverse()));
  return field.embed(left)[operator](field.embed(right));
}

function isSmall({ polynomial }: IsolatedRoot): boolean {
  return polynomial.length <= SMALL_DEGREE + 1 && heightBits(polynomial) <= SMALL_HEIGHT;
}

function isZero(value: object): boolean {
  return value instanceof Rational && value.isZero();
}

function isOne(value: object): boolean {
  return value instanceof Rational && value.isOne();
}
