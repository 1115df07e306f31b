import 'katex/dist/katex.min.css';
import './styles/index.css';
import type { HostMessages, Overview, View } from '../../server/src/protocol';
import { html } from './dom';
import { listen, post, storage } from './host';
import { Inquiry } from './inquiry';
import { ResultView } from './result-view';
import { FIRST_VIEW, restoreState, visitBookmark, type State } from './state';
import { Status } from './status';
import { bookmarkKey, subjectOf } from './subject';
import { Toolbar } from './toolbar';
import { hasView } from './view-chooser';

const EXAMPLE = 'f(x, y) = x*y on polygon((0, 0), (1, 0), (1, 1))';

const state = restoreState(storage.read());
const save = (): void => storage.write(state);
const status = new Status(cancel);
const resultView = new ResultView(state, save, change, (message) => status.report(message));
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

let views: readonly View[] = [];
let inquiry: Inquiry | undefined;
/** What is on screen, which is stale whenever `inquiry` has not confirmed it. */
let overview: Overview | undefined;
/** Whether the file has changed since `inquiry` began. */
let isEdited = false;
/** Whether `inquiry` failed or was cancelled, so that asking for the same again is worth another try. */
let isAbandoned = false;

function show({ uri, choice, choices, operation, views: offered }: HostMessages['show']): void {
  views = offered;
  // Another release may have stored a view that this one lacks.
  if (views.length && !hasView(views, state.view)) state.view = FIRST_VIEW;
  if (uri !== state.uri || choice?.expression !== state.choice?.expression) state.piece = 0;
  Object.assign(state, { uri, choice, view: operation ?? state.view });
  toolbar.setChoices(choices, views);
  update(!!operation);
}

function change(changed: Partial<State>): void {
  Object.assign(state, changed);
  if (changed.view && state.choice?.isShowLine) {
    state.choice = { ...state.choice, isShowLine: false };
    post({ type: 'choose', choice: state.choice });
  }
  if ('isPinned' in changed) post({ type: 'pin', isPinned: state.isPinned });
  if ('layers' in changed || 'is3D' in changed) void resultView.redraw();
  if ('wording' in changed) {
    void resultView.reword();
    tellShown();
  }
  update('view' in changed || 'step' in changed);
}

/** Brings the screen into line with the state. */
function update(isAskedFor: boolean): void {
  const { uri, choice } = state;
  save();
  toolbar.update(overview);
  welcome.hidden = !!choice;
  if (!uri || !choice) {
    inquiry?.end();
    inquiry = undefined;
    status.clear();
    return setOverview(undefined);
  }
  const next = new Inquiry(uri, subjectOf(state, choice, views), (work) => status.watch(work));
  const isSame = uri === inquiry?.uri && JSON.stringify(next.subject) === JSON.stringify(inquiry.subject);
  if (!isSame || isEdited || (isAskedFor && isAbandoned)) void load(next);
}

async function load(next: Inquiry): Promise<void> {
  const key = bookmarkKey(next.uri, next.subject);
  // An earlier result is worth keeping only as an earlier state of what is being typed.
  const keepsOverview = isEdited || (inquiry && key === bookmarkKey(inquiry.uri, inquiry.subject));
  inquiry?.end();
  if (!isEdited) status.clear();
  [inquiry, isEdited, isAbandoned] = [next, false, false];
  setStale(true);
  const { answer, failure } = await next.ask('overview', {});
  if (inquiry !== next) return;
  if (!answer) {
    isAbandoned = true;
    if (!keepsOverview && !isEdited) setOverview(undefined);
    if (failure) status.report(failure, { isStale: !!overview });
    return;
  }
  status.clear();
  setOverview(answer);
  await resultView.show(next, answer, visitBookmark(state, key));
  if (inquiry === next && !next.hasEnded) setStale(false);
}

function setOverview(next: Overview | undefined): void {
  overview = next;
  resultView.element.hidden = !overview;
  toolbar.update(overview);
  tellShown();
}

function tellShown(): void {
  const { expression } = overview ?? {};
  post({
    type: 'shown',
    target: inquiry && expression ? { uri: inquiry.uri, expression, wording: state.wording } : undefined,
  });
}

function setStale(isStale: boolean): void {
  resultView.element.classList.toggle('stale', isStale);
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

document.body.append(toolbar.element, html('div', { class: 'stage' }, status.element, resultView.element, welcome));
toolbar.update(undefined);
setStale(true);
listen('show', show);
listen('edited', edited);
post({ type: 'ready', uri: state.uri, choice: state.choice, isPinned: state.isPinned });
