import 'katex/dist/katex.min.css';
import './styles/index.css';
import type { HostMessages, Overview, Sliders, View } from '../../server/src/protocol';
import { html } from './dom';
import { listen, post, storage } from './host';
import { Inquiry } from './inquiry';
import { oneAtATime } from './one-at-a-time';
import { ResultView } from './result-view';
import { InSymbols } from './sliders/in-symbols';
import { SliderPanel } from './sliders/panel';
import { FIRST_VIEW, keepValues, restoreState, visitBookmark, wishesOf, type State } from './state';
import { Status } from './status';
import { bookmarkKey, subjectOf } from './subject';
import { Toolbar } from './toolbar';
import { hasView } from './view-chooser';

const EXAMPLE = 'f(x, y) = x*y on polygon((0, 0), (1, 0), (1, 1))';

const state = restoreState(storage.read());
const save = (): void => storage.write(state);
const status = new Status(cancel);
const inSymbols = new InSymbols(showCases);
const resultView = new ResultView(state, save, change, (message) => status.report(message), inSymbols);
const panel = new SliderPanel({
  wished: oneAtATime(slide),
  toggleNumbers: () => change({ isNumeric: !state.isNumeric }),
  setDefaults: (values) => state.uri && post({ type: 'setDefaults', uri: state.uri, values }),
  reset: (sliders) => {
    keepValues(
      state,
      sliders.map((slider) => ({ ...slider, isUnsaved: false })),
    );
    void update(false);
  },
});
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
  void update(!!operation);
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
    void followInSymbols();
    tellShown();
  }
  if ('isNumeric' in changed) showCases();
  void update('view' in changed || 'step' in changed);
}

/** Each step is drawn in full before the next begins, so the figures follow as fast as they can be computed. */
async function slide(): Promise<void> {
  for (let wish = panel.takeWish(); wish && inquiry; wish = panel.takeWish()) {
    const { uri, subject } = inquiry;
    const { answer } = await new Inquiry(uri, subject, (work) => status.watch(work)).ask('sliders', { wish });
    if (!answer || subject !== inquiry?.subject) continue;
    panel.show(answer);
    if (answer.refusal) continue;
    resultView.hold();
    keepValues(state, answer.sliders);
    await update(false, answer);
  }
}

/** Brings the screen into line with the state. The sliders are asked for unless they are `known`. */
async function update(isAskedFor: boolean, known?: Sliders): Promise<void> {
  const { uri, choice } = state;
  save();
  toolbar.update(overview);
  welcome.hidden = !!choice;
  if (!uri || !choice) {
    inquiry?.end();
    inquiry = undefined;
    status.clear();
    panel.show({ sliders: [] });
    return setOverview(undefined);
  }
  const next = new Inquiry(uri, subjectOf(state, choice, views), (work) => status.watch(work));
  const isSame = uri === inquiry?.uri && JSON.stringify(next.subject) === JSON.stringify(inquiry.subject);
  if (!isSame || isEdited || (isAskedFor && isAbandoned)) await load(next, known);
}

async function load(next: Inquiry, known?: Sliders): Promise<void> {
  const key = bookmarkKey(next.uri, next.subject);
  // An earlier result is worth keeping only as an earlier state of what is being typed.
  const keepsOverview = isEdited || (inquiry && key === bookmarkKey(inquiry.uri, inquiry.subject));
  inquiry?.end();
  if (!isEdited) status.clear();
  [inquiry, isEdited, isAbandoned] = [next, false, false];
  setStale(true);
  const [sliding, asked] = [known ? undefined : next.ask('sliders', {}), next.ask('overview', {})];
  const sliders = (await sliding)?.answer;
  if (sliders?.sliders.length) panel.show(sliders);
  const { answer, failure } = await asked;
  if (inquiry !== next) return;
  // While a `param` line is being typed there may be none. Those of the stale result then stay, so that nothing jumps.
  if (sliders && !sliders.sliders.length && (answer || !keepsOverview)) panel.show(sliders);
  if (!answer) {
    isAbandoned = true;
    if (!keepsOverview && !isEdited) setOverview(undefined);
    if (failure) status.report(failure, { isStale: !!overview });
    return;
  }
  status.clear();
  setOverview(answer);
  await resultView.show(next, answer, visitBookmark(state, key), followInSymbols());
  if (inquiry === next && !next.hasEnded) setStale(false);
}

async function followInSymbols(): Promise<void> {
  if (!inquiry || !overview || !panel.sliders.length) return inSymbols.clear();
  return inSymbols.follow(inquiry.uri, overview.expression, state.wording, wishesOf(state));
}

function showCases(): void {
  panel.showCases(inSymbols, state.isNumeric);
  void resultView.list(false);
  tellShown();
}

function setOverview(next: Overview | undefined): void {
  overview = next;
  if (!overview) inSymbols.clear();
  resultView.element.hidden = !overview;
  toolbar.update(overview);
  tellShown();
}

function tellShown(): void {
  const { expression } = overview ?? {};
  const sliding = panel.sliders.length > 0 && {
    values: wishesOf(state),
    isNumeric: state.isNumeric || !inSymbols.list,
  };
  post({
    type: 'shown',
    target: inquiry && expression ? { uri: inquiry.uri, expression, wording: state.wording, ...sliding } : undefined,
  });
}

function setStale(isStale: boolean): void {
  resultView.element.classList.toggle('stale', isStale);
}

function edited(): void {
  isEdited = true;
  inSymbols.end();
  inquiry?.end();
  setStale(true);
}

function cancel(): void {
  inSymbols.end();
  inquiry?.end();
  setStale(true);
  isAbandoned = true;
  status.report('Cancelled.', { retry: () => void update(true) });
}

document.body.append(
  toolbar.element,
  panel.element,
  html('div', { class: 'stage' }, status.element, resultView.element, welcome),
);
toolbar.update(undefined);
setStale(true);
listen('show', show);
listen('edited', edited);
post({ type: 'ready', uri: state.uri, choice: state.choice, isPinned: state.isPinned });
