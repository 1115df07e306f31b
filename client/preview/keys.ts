const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface KeyActions {
  /** The direction on screen, with y downwards. */
  readonly arrow: (x: number, y: number, event: KeyboardEvent) => void;
  readonly zoom?: (factor: number) => void;
  readonly reset?: () => void;
  readonly showAll?: () => void;
}

export const ZOOM_STEP = 1.5;

/** Arrows, + and −, 0 or Home, and A, while the element itself has the focus. Shortcuts are left to the editor. */
export function onKeys(element: HTMLElement, { arrow, zoom, reset, showAll }: KeyActions): void {
  element.addEventListener('keydown', (event) => {
    const { key } = event;
    if (event.target !== element || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in ARROWS) arrow(...ARROWS[key], event);
    else if (zoom && ['+', '=', '-'].includes(key)) zoom(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (reset && ['0', 'Home'].includes(key)) reset();
    else if (showAll && key.toLowerCase() === 'a') showAll();
    else return;
    event.preventDefault();
  });
}

/** The power of 2 by which a turn of the wheel zooms. A browser sends a trackpad's pinch as small turns with Ctrl. */
export function wheelDelta({
  deltaY,
  deltaMode,
  ctrlKey,
}: Pick<WheelEvent, 'deltaY' | 'deltaMode' | 'ctrlKey'>): number {
  const [perPixel, perLine, perPage] = [0.002, 0.05, 1];
  return -deltaY * [perPixel, perLine, perPage][deltaMode] * (ctrlKey ? 10 : 1);
}
