// Asks the preview's questions as the webview does, of figures that are 300 pixels square.
import { fitted } from '../../client/preview/plot/viewport';
import { answerPreview } from '../../server/src/ide/preview';

const LAYERS = { labels: true, levels: true, parabola: true, gap: false };
export const BY_REGION = { isByRegion: true, isDecimal: false };
export const SIZE = { width: 300, height: 300 };

export function preview(document, expression, operation = 'function', more = {}) {
  const subject = { expression, operation, ...more };
  const ask = (kind, question = {}) => answerPreview(document, { kind, subject, ...question });
  const overview = ask('overview');
  const viewports = Object.fromEntries(
    overview.figures?.map(({ id, home, hasEqualScales }) => [id, fitted(home, SIZE, hasEqualScales)]) ?? [],
  );
  return {
    ask,
    overview,
    viewports,
    listing: (wording = BY_REGION) => ask('listing', { wording }),
    rows: (wording = BY_REGION) => ask('rows', { wording, from: 0, count: 100 }).rows,
    draw: (figure, viewport = viewports[figure]) => ask('drawing', { figure, viewport, layers: LAYERS }),
    probe: (figure, at, pixel = 0.01) => ask('probe', { probe: { figure, at, pixel: [pixel, pixel] }, viewports }),
  };
}

export const withRole = ({ marks }, role) => marks.filter((mark) => mark.role === role);
