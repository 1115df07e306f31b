import katex from 'katex';
import { withFixedBrackets, withSlashes } from './breakable';
import { html } from './dom';

// Shares of a formula's size. Below the first it gives up its fraction bars, and below the second it scrolls.
const COMFORTABLE = 0.8;
const SMALLEST = 0.7;

const sources = new WeakMap<HTMLElement, { readonly original: string; readonly shown: string }>();

export function formula(latex: string, { className = '', isCompact = false } = {}): HTMLElement {
  const element = html('span', { class: `formula ${className}`.trim() });
  typeset(element, isCompact ? latex : `\\displaystyle ${latex}`);
  return element;
}

/** A formula that is too wide is rewritten so that it can break, and shrunk if that is not enough. */
export function fitFormulas(container: HTMLElement): void {
  const formulas = [...container.querySelectorAll<HTMLElement>('.formula')];
  for (const element of formulas) {
    typeset(element, sources.get(element)?.original ?? '');
    element.style.fontSize = '';
    element.classList.remove('scrolls');
  }
  const wide = formulas.filter((element) => shareThatFits(element) < 1);
  const rewrite = (element: HTMLElement, change: (latex: string) => string): void =>
    typeset(element, change(sources.get(element)?.shown ?? ''));
  for (const element of wide) rewrite(element, withFixedBrackets);
  for (const element of wide.filter((still) => shareThatFits(still) < COMFORTABLE)) rewrite(element, withSlashes);
  wide.map(shareThatFits).forEach((share, k) => {
    if (share >= 1) return;
    wide[k].style.fontSize = `${Math.max(SMALLEST, share * 0.97)}em`;
    wide[k].classList.toggle('scrolls', share < SMALLEST);
  });
}

function typeset(element: HTMLElement, source: string): void {
  const { original = source, shown } = sources.get(element) ?? {};
  if (source === shown) return;
  sources.set(element, { original, shown: source });
  katex.render(source, element, { throwOnError: false, strict: 'ignore', trust: false });
}

/** KaTeX lets some glyphs hang a pixel or two out of their boxes. */
function shareThatFits({ clientWidth, scrollWidth }: HTMLElement): number {
  return (clientWidth + 3) / scrollWidth;
}
