import { html, svg } from './dom';
import { formula } from './formula';

const WORDS = 'At bold points, along bold lines and in dotted areas';

/** Says what marks the set on which an equation holds. Hidden without one. */
export function contactLegend(equation: string | undefined): HTMLElement {
  const path = (d: string, width: number): SVGPathElement => svg('path', { d, 'stroke-width': width });
  const samples = svg(
    'svg',
    { viewBox: '0 0 58 16', role: 'img', 'aria-label': WORDS },
    path('M4 8h0', 8),
    path('M15 8h13', 3),
    path('M36 1h21v14H36Z', 2),
    path('M41 6h0M46.5 6h0M52 6h0M43.7 10h0M49.3 10h0', 1.8),
  );
  const attributes = { class: 'legend', title: WORDS, hidden: equation ? undefined : '' };
  return html('span', attributes, samples, formula(equation ?? ''));
}
