import 'katex/dist/katex.min.css';
import './styles/index.css';
import type { HostMessages, Sheet } from '../../server/src/protocol';
import { html } from './dom';
import { listen, post, storage } from './host';
import { Inquiry } from './inquiry';
import { SheetView } from './overview';
import { restoreState, visitPlace, type State } from './state';
import { Status } from './status';
import { placeKey, subjectOf } from './subject';
import { Toolbar } from './toolbar';

const EXAMPLE = 'f(x, y) = x*y on polygon((0, 0), (1, 0), (1, 1))';

const state = restoreState(storage.read());
const save = (): void => storage.write(state);
const status = new Status(cancel);
const sheetView = new SheetView(state, save, (message) => status.report(message));
const toolbar = new Toolbar(state, {
  change,
  choose: (choice) => post({ type: 'choose', choice }),
  export: () => post({ type: 'export' }),
});
const welcome = html(
  'div',
  { class: 'welcome', hidden: '' },
  html('p', {}, 'Define a function in a .plq file to see it here. For example:'),
  html('code', {}, EXAMPLE),
);

let inquiry: Inquiry | undefined;
/** What is on screen, which is stale whenever `inquiry` has not confirmed it. */
let sheet: Sheet | undefined;
/** Whether the file has changed since `inquiry` began. */
let isEdited = false;
/** Whether `inquiry` failed or was cancelled, so that asking for the same again is worth another try. */
let isAbandoned = false;

function show({ uri, choice, choices, operation }: HostMessages['show']): void {
  if (uri !== state.uri || choice?.expression !== state.choice?.expression) state.piece = 0;
  Object.assign(state, { uri, choice, view: operation ?? state.view });
  toolbar.setChoices(choices);
  update(!!operation);
}

function change(changed: Partial<State>): void {
  Object.assign(state, changed);
  if (changed.view && state.choice?.isShowLine) {
    state.choice = { ...state.choice, isShowLine: false };
    post({ type: 'choose', choice: state.choice });
  }
  if ('isPinned' in changed) post({ type: 'pin', isPinned: state.isPinned });
  if ('layers' in changed || 'is3D' in changed) void sheetView.redraw();
  update('view' in changed || 'step' in changed);
}

/** Brings the screen into line with the state. */
function update(isAskedFor: boolean): void {
  const { uri, choice } = state;
  save();
  toolbar.update(sheet);
  welcome.hidden = !!choice;
  if (!uri || !choice) {
    inquiry?.end();
    inquiry = undefined;
    status.clear();
    return setSheet(undefined);
  }
  const next = new Inquiry(uri, subjectOf(state, choice), (work) => status.watch(work));
  const isSame = uri === inquiry?.uri && JSON.stringify(next.subject) === JSON.stringify(inquiry.subject);
  if (!isSame || isEdited || (isAskedFor && isAbandoned)) void load(next);
}

async function load(next: Inquiry): Promise<void> {
  const key = placeKey(next.uri, next.subject);
  // An earlier result is worth keeping only as an earlier state of what is being typed.
  const keepsSheet = isEdited || (inquiry && key === placeKey(inquiry.uri, inquiry.subject));
  inquiry?.end();
  if (!isEdited) status.clear();
  [inquiry, isEdited, isAbandoned] = [next, false, false];
  setStale(true);
  const { answer, failure } = await next.ask('sheet', {});
  if (inquiry !== next) return;
  if (!answer) {
    isAbandoned = true;
    if (!keepsSheet && !isEdited) setSheet(undefined);
    if (failure) status.report(failure, { isStale: !!sheet });
    return;
  }
  status.clear();
  setSheet(answer);
  post({ type: 'shown', target: answer.expression ? { uri: next.uri, expression: answer.expression } : undefined });
  await sheetView.show(next, answer, visitPlace(state, key));
  if (inquiry === next && !next.hasEnded) setStale(false);
}

function setSheet(next: Sheet | undefined): void {
  sheet = next;
  sheetView.element.hidden = !sheet;
  toolbar.update(sheet);
  if (!sheet) post({ type: 'shown' });
}

function setStale(isStale: boolean): void {
  sheetView.element.classList.toggle('stale', isStale);
}

function edited(): void {
  isEdited = true;
  inquiry?.end();
  setStale(true);
}

function cancel(): void {
  inquiry?.end();
  setStale(true);
  isAbandoned = true;
  status.report('Cancelled.', { retry: () => update(true) });
}

document.body.append(toolbar.element, html('div', { class: 'stage' }, status.element, sheetView.element, welcome));
toolbar.update(undefined);
setStale(true);
listen('show', show);
listen('edited', edited);
post({ type: 'ready', uri: state.uri, choice: state.choice, isPinned: state.isPinned });
