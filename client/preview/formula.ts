import katex from 'katex';
import { html } from './dom';

/** Below this share of its size a formula is hard to read, so it scrolls instead. */
const SMALLEST = 0.7;

export function formula(latex: string, { className = '', isCompact = false } = {}): HTMLElement {
  const element = html('span', { class: `formula ${className}`.trim() });
  const source = isCompact ? latex : `\\displaystyle ${latex}`;
  katex.render(source, element, { throwOnError: false, strict: 'ignore', trust: false });
  return element;
}

/** Lines break at operators, but not inside a fraction or a root: shrinks the formulas that are still too wide. */
export function fitFormulas(container: HTMLElement): void {
  const formulas = [...container.querySelectorAll<HTMLElement>('.formula')];
  for (const element of formulas) {
    element.style.fontSize = '';
    element.classList.remove('scrolls');
  }
  // KaTeX lets some glyphs hang a pixel or two out of their boxes.
  const shares = formulas.map(({ clientWidth, scrollWidth }) => (clientWidth + 3) / scrollWidth);
  formulas.forEach((element, k) => {
    if (shares[k] >= 1) return;
    element.style.fontSize = `${Math.max(SMALLEST, shares[k] * 0.97)}em`;
    element.classList.toggle('scrolls', shares[k] < SMALLEST);
  });
}
