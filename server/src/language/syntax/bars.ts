/** Follows the bars of |x| through a formula, as the grammar pairs them: after an operand, a bar closes. */
import { spellingsOf } from './tokens';

const BARS = new Set(spellingsOf('bar'));
const BEFORE_OPERAND = new Set(spellingsOf('sign', 'times', 'over', 'caret', 'radical'));
/** What cannot stand between bars. */
const ENDS_FORMULA = new Set([...spellingsOf('relation').join(''), ',', ';']);

export class OpenBars {
  count = 0;
  private followsOperand = false;

  /** Takes the next character that is not blank. A bracket with all that it holds counts as one. */
  pass(character: string): void {
    if (BARS.has(character)) {
      this.followsOperand &&= this.count > 0;
      this.count += this.followsOperand ? -1 : 1;
    } else if (this.count) {
      this.followsOperand = !BEFORE_OPERAND.has(character);
      if (ENDS_FORMULA.has(character)) this.count = 0;
    }
  }
}

export function hasBars(text: string): boolean {
  for (const bar of BARS) if (text.includes(bar)) return true;
  return false;
}
