// From the state of the preview to what it asks the server about.
import type { Choice, PreviewSubject, View } from '../../server/src/protocol';
import { wishesOf, type State } from './state';

interface PaperStep {
  readonly name: string;
  readonly explanation: string;
  readonly operation: string;
  readonly isOfOnePiece: boolean;
}

/** Kumar and Lucet's route from f to f**. */
export const STEPS: readonly PaperStep[] = [
  {
    name: 'Envelopes',
    explanation: 'The convex envelope of each piece on its own.',
    operation: 'envelope',
    isOfOnePiece: true,
  },
  {
    name: 'Conjugates',
    explanation: 'The conjugate of each of those envelopes, which is also the conjugate of the piece.',
    operation: 'conjugate',
    isOfOnePiece: true,
  },
  {
    name: 'Maximum',
    explanation: 'The maximum of those conjugates is the conjugate of the whole function.',
    operation: 'conjugate',
    isOfOnePiece: false,
  },
  {
    name: 'Biconjugate',
    explanation: 'The conjugate of that maximum is the closed convex envelope of the whole function.',
    operation: 'envelope',
    isOfOnePiece: false,
  },
];

export function viewOf({ choice, view }: State): string {
  return choice?.isShowLine ? 'function' : view;
}

export function subjectOf(state: State, choice: Choice, views: readonly View[]): PreviewSubject {
  const values = wishesOf(state);
  return { ...appliedView(state, choice, views), ...(values.length > 0 && { values }) };
}

function appliedView(state: State, { expression }: Choice, views: readonly View[]): PreviewSubject {
  const view = viewOf(state);
  const names = views.find(({ id }) => id === view)?.fields.map(({ name }) => name) ?? [];
  const typed = Object.entries(state.arguments).filter(([name]) => names.includes(name));
  if (view !== 'steps') return { expression, operation: view, arguments: Object.fromEntries(typed) };
  const { operation, isOfOnePiece } = STEPS[state.step];
  return isOfOnePiece ? { expression, operation, piece: state.piece } : { expression, operation };
}

/** Without the arguments and the values, so that the zoom holds while they are varied. */
export function bookmarkKey(uri: string, { expression, operation, piece }: PreviewSubject): string {
  return JSON.stringify([uri, expression, operation, piece]);
}
