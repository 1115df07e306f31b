import { html } from './dom';
import { iconButton } from './icons';
import { ZOOM_STEP } from './keys';

/** They are out of the Tab order, since the figure itself takes +, − and 0. */
export function zoomButtons({ zoom, reset }: { zoom: (factor: number) => void; reset: () => void }): HTMLElement {
  const buttons = [
    iconButton('zoomIn', 'Zoom in', () => zoom(ZOOM_STEP)),
    iconButton('zoomOut', 'Zoom out', () => zoom(1 / ZOOM_STEP)),
    iconButton('reset', 'Reset the view', reset),
  ];
  for (const button of buttons) button.tabIndex = -1;
  return html('span', { class: 'zoom' }, ...buttons);
}
