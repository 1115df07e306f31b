import { button, svg } from './dom';

/** Strokes on a 16 × 16 grid. */
const ICONS = {
  pin: 'M9.5 2 14 6.5M10.5 3 7 6.5H4.5L3.5 7.5 8.5 12.5 9.5 11.5V9L13 5.5M6 10 2.5 13.5',
  export: 'M8 10V2M5 5 8 2 11 5M3 8.5V13.5H13V8.5',
  copy: 'M5.5 5.5H13.5V13.5H5.5ZM10.5 3V2.5H2.5V10.5H3',
  zoomIn: 'M3.5 8H12.5M8 3.5V12.5',
  zoomOut: 'M3.5 8H12.5',
  reset: 'M2.5 8 8 3 13.5 8M4.5 6.5V13H11.5V6.5',
  whole: 'M2.5 6V2.5H6M10 2.5H13.5V6M13.5 10V13.5H10M6 13.5H2.5V10',
  previous: 'M10 3.5 5.5 8 10 12.5',
  next: 'M6 3.5 10.5 8 6 12.5',
};

export function iconButton(icon: keyof typeof ICONS, label: string, onClick: () => void): HTMLButtonElement {
  const picture = svg('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svg('path', { d: ICONS[icon] }));
  return button({ class: 'icon', title: label, 'aria-label': label }, onClick, picture);
}
