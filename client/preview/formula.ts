import katex from 'katex';
import { html } from './dom';

/** Below this share of its size a formula is hard to read, so it scrolls instead. */
const SMALLEST = 0.7;

const sources = new WeakMap<HTMLElement, string>();

export function formula(latex: string, { className = '', isCompact = false } = {}): HTMLElement {
  const element = html('span', { class: `formula ${className}`.trim() });
  typeset(element, isCompact ? latex : `\\displaystyle ${latex}`);
  return element;
}

/**
 * Lines break at operators, but not between growing brackets, nor inside a fraction or a root. A formula that
 * is too wide gets brackets of a fixed size, and is shrunk if that is not enough.
 */
export function fitFormulas(container: HTMLElement): void {
  const formulas = [...container.querySelectorAll<HTMLElement>('.formula')];
  for (const element of formulas) {
    element.style.fontSize = '';
    element.classList.remove('scrolls');
  }
  const wide = formulas.filter((element) => shareThatFits(element) < 1);
  for (const element of wide) {
    const source = sources.get(element) ?? '';
    const breakable = source.replace(/\\left(?![a-z])/g, '\\bigl').replace(/\\right(?![a-z])/g, '\\bigr');
    if (breakable !== source) typeset(element, breakable);
  }
  wide.map(shareThatFits).forEach((share, k) => {
    if (share >= 1) return;
    wide[k].style.fontSize = `${Math.max(SMALLEST, share * 0.97)}em`;
    wide[k].classList.toggle('scrolls', share < SMALLEST);
  });
}

function typeset(element: HTMLElement, source: string): void {
  sources.set(element, source);
  katex.render(source, element, { throwOnError: false, strict: 'ignore', trust: false });
}

/** KaTeX lets some glyphs hang a pixel or two out of their boxes. */
function shareThatFits({ clientWidth, scrollWidth }: HTMLElement): number {
  return (clientWidth + 3) / scrollWidth;
}
