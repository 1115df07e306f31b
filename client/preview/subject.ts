import type { Choice, Operation, Subject } from '../../server/src/protocol';
import type { State, View } from './state';

interface Step {
  readonly name: string;
  readonly explanation: string;
  readonly operation: Operation;
  readonly isOfOnePiece: boolean;
}

/** Kumar and Lucet's route from f to f**. */
export const STEPS: readonly Step[] = [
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

export function viewOf({ choice, view }: State): View {
  return choice?.isShowLine ? 'function' : view;
}

export function subjectOf(state: State, { expression }: Choice): Subject {
  const view = viewOf(state);
  if (view === 'moreau') return { expression, operation: view, lambda: state.lambda };
  if (view !== 'steps') return { expression, operation: view };
  const { operation, isOfOnePiece } = STEPS[state.step];
  return isOfOnePiece ? { expression, operation, piece: state.piece } : { expression, operation };
}

/** Without λ, so that the zoom holds while it is varied. */
export function placeKey(uri: string, { expression, operation, piece }: Subject): string {
  return JSON.stringify([uri, expression, operation, piece]);
}
