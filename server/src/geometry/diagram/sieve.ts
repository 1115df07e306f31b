// One test for areas, laid out for being asked about very many places.
import type { FloatBox } from '../../algebra/float-form';
import { chooseBox, signOverBox } from '../../algebra/float-quadratics';
import type { Curve } from './curve';
import type { Sample } from './sample';
import { conjunctsOf, ON_AND_BESIDE, sidesOfOwn, sidesPassed, verdictOver, type SignTest } from './sign-test';

/** A clause that passes on one side of any of some lines and conics, as nearly all do, or else the general test. */
interface Clause {
  readonly curves: readonly Curve[];
  readonly signs: readonly number[];
  readonly general: SignTest | undefined;
}

/** Most places fail the test, and neighbouring ones for the same reason. So the clause that failed last is tried first. */
export class Sieve {
  private readonly clauses: Clause[];

  constructor(readonly test: SignTest) {
    this.clauses = conjunctsOf(test).map(clauseOf);
  }

  sidesPassed(sample: Sample): number {
    const { clauses } = this;
    const own = sample.branch.curve;
    chooseBox(sample);
    let sides = ON_AND_BESIDE;
    for (let k = 0; k < clauses.length; k++) {
      const { curves, signs, general } = clauses[k];
      let passed = general === undefined ? 0 : sidesPassed(general, sample);
      for (let j = 0; j < curves.length && passed !== ON_AND_BESIDE; j++) {
        const curve = curves[j];
        if (curve === own) passed |= sidesOfOwn(signs[j] * sample.branch.signAbove);
        else if (signs[j] * (signOf(curve) || sample.signOf(curve, 1)) > 0) passed = ON_AND_BESIDE;
      }
      sides &= passed;
      if (sides) continue;
      this.promote(k);
      break;
    }
    return sides;
  }

  /** False only if floats prove that the test passes all over a box, or fails all over it. */
  mayChangeOver(box: FloatBox): boolean {
    const { clauses } = this;
    chooseBox(box);
    let isOpen = false;
    for (let k = 0; k < clauses.length; k++) {
      const { curves, signs, general } = clauses[k];
      let best = general === undefined ? -1 : signOfVerdict(verdictOver(general, box));
      for (let j = 0; j < curves.length && best < 1; j++) best = Math.max(best, (signs[j] * signOf(curves[j])) | 0);
      isOpen ||= !best;
      if (best >= 0) continue;
      this.promote(k);
      return false;
    }
    return isOpen;
  }

  private promote(place: number): void {
    const { clauses } = this;
    const clause = clauses[place];
    for (let k = place; k > 0; k--) clauses[k] = clauses[k - 1];
    clauses[0] = clause;
  }
}

function signOfVerdict(verdict: boolean | undefined): number {
  return verdict === undefined ? 0 : verdict ? 1 : -1;
}

function clauseOf(test: SignTest): Clause {
  const curves: Curve[] = [];
  const signs: number[] = [];
  for (const operand of typeof test !== 'boolean' && test.kind === 'any' ? test.operands : [test]) {
    const isSimple =
      typeof operand !== 'boolean' &&
      operand.kind === 'product' &&
      operand.factors.length === 1 &&
      operand.factors[0].multiplicity === 1 &&
      operand.factors[0].curve.degree <= 2;
    if (!isSimple) return { curves: [], signs: [], general: test };
    curves.push(operand.factors[0].curve);
    signs.push(operand.sign);
  }
  return { curves, signs, general: undefined };
}

function signOf({ floatForm, degree }: Curve): number {
  return signOverBox(floatForm.floats, degree);
}
