// Every message between the server, the extension host and the preview's webview. All of it is plain JSON.
import type { Imported, ImportOptions } from './importer/options';
import type { Result } from './language/result';
import type { Format } from './render/formats';
import type { Bounds, Pixel, Shape, Size, Viewport } from './numeric/shape';
import type { PlanePatch } from './render/plot/plane';
import type { Mesh, Surface } from './render/plot/scene';

export type { Bounds, Mesh, Pixel, Size, Surface, Viewport };

/** An expression in a file's scope, such as `conjugate(f)`. */
export interface Target {
  readonly uri: string;
  readonly expression: string;
  /** How the preview words it, which an export follows. */
  readonly wording?: Wording;
  /** Where the sliders stand. */
  readonly values?: readonly Wish[];
  /** Whether the formulas have those numbers in place of the parameters. A figure always has. */
  readonly isNumeric?: boolean;
}

/** A value that the user has given to a parameter. Where wishes clash with the assumptions, the earlier one wins. */
export interface Wish {
  readonly name: string;
  /** A number of the language. */
  readonly text: string;
  /** The default that it replaced. Once the file has another default, the wish no longer counts. */
  readonly insteadOf?: string;
}

/** Why a request has no answer, in a sentence for the user. */
export interface Failure {
  readonly failure: string;
}

/** As in LSP: counted from 0, in UTF-16 units. */
export interface TextRange {
  readonly start: { readonly line: number; readonly character: number };
  readonly end: { readonly line: number; readonly character: number };
}

/** Something in a file that the preview can show. */
export interface FileFunction {
  readonly kind: 'function' | 'show';
  /** The name of the function or result, or the expression of the `show` line. */
  readonly name: string;
  /** The whole statement. */
  readonly range: TextRange;
}

export type ExportFormat = Format;

/** The requests that the server adds to LSP, by method. */
export interface Requests {
  'plq/preview': {
    params: { readonly uri: string; readonly query: PreviewQuery };
    /** `version` is that of the document from which the answer was computed. */
    result: { readonly version: number; readonly answer: PreviewAnswer } | Failure;
  };
  'plq/export': {
    params: Target & { readonly format: ExportFormat };
    /** The file is named as the exported function is, since MATLAB needs the two to match. */
    result: { readonly text: string; readonly extension: string; readonly fileName: string } | Failure;
  };
  'plq/import': {
    /** The data is text, or the bytes of a file. */
    params: { readonly name: string; readonly data: string | readonly number[]; readonly options: ImportOptions };
    result: Imported;
  };
  /** The edits that make these values the defaults of their parameters. */
  'plq/defaults': {
    params: { readonly uri: string; readonly values: readonly Wish[] };
    result: { readonly version: number; readonly edits: readonly { range: TextRange; newText: string }[] } | Failure;
  };
  'plq/views': { params: object; result: readonly View[] };
  /** In the order of the file. Answered from the syntax alone, so it never waits for a computation. */
  'plq/functions': {
    params: { readonly uri: string };
    result: readonly FileFunction[];
  };
}

/** The server says so once it follows a new setting that changes how results are written. */
export type Reworded = 'plq/reworded';

// What the preview asks of the server.

/** An operation that the preview can apply to a function. */
export interface View {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  /** The others are in a menu. */
  readonly isTab: boolean;
  readonly fields: readonly ViewField[];
}

/** A further argument of an operation. Views share what is typed into fields of the same name. */
export interface ViewField {
  readonly name: string;
  /** Without one, it is the function itself at first. */
  readonly initial?: string;
}

/** An operation applied to an expression. */
export interface PreviewSubject {
  readonly expression: string;
  /** The id of a view, or `function` for the expression as it is. */
  readonly operation: string;
  /** What the user typed into the view's fields, by their names. */
  readonly arguments?: Readonly<Record<string, string>>;
  /** Applies the operation to this one piece of the expression, counted from 0. */
  readonly piece?: number;
  /** The other parameters have their defaults. */
  readonly values?: readonly Wish[];
}

export interface PreviewQueries {
  /** With one more wish to try before those of the subject. It computes no result. */
  sliders: { question: { readonly wish?: Wish }; answer: Sliders };
  /** The subject's expression in symbols. A worker of its own answers this and `place`, so no figure waits for them. */
  cases: { question: { readonly wording: Wording }; answer: CaseList };
  place: { question: { readonly values: readonly Wish[] }; answer: CasePlace };
  overview: { question: object; answer: Overview };
  listing: { question: { readonly wording: Wording }; answer: RowsOverview };
  rows: { question: { readonly wording: Wording; readonly from: number; readonly count: number }; answer: RowPage };
  drawing: {
    question: { readonly figure: FigureId; readonly viewport: Viewport; readonly layers: Layers };
    answer: Drawing;
  };
  probe: {
    question: { readonly probe: Probe; readonly viewports: Viewports; readonly wording?: Wording };
    answer: Readout;
  };
  surfaces: {
    question: { readonly bounds: Bounds; readonly probe?: Probe; readonly wording?: Wording };
    answer: Surfaces;
  };
  /** The view that shows a row's region. */
  region: { question: { readonly row: number }; answer: { readonly figure: FigureId; readonly bounds: Bounds } };
  /** Where a site is written. */
  source: { question: { readonly site: number }; answer: { readonly offsets?: Offsets } };
}

export type QueryKind = keyof PreviewQueries;
export type PreviewQuery<Kind extends QueryKind = QueryKind> = {
  [K in Kind]: { readonly kind: K; readonly subject: PreviewSubject } & PreviewQueries[K]['question'];
}[Kind];
export type PreviewAnswer<Kind extends QueryKind = QueryKind> = PreviewQueries[Kind]['answer'];

/** In UTF-16 units from the start of a file. */
export interface Offsets {
  readonly start: number;
  readonly end: number;
}

export type Position = readonly [x: number, y: number];

export interface Layers {
  readonly labels: boolean;
  readonly levels: boolean;
  readonly parabola: boolean;
  readonly gap: boolean;
}

/** The plane of points, the plane of slopes, or a map that is shown beside a function. */
export type FigureId = 'primal' | 'dual' | 'subdifferential' | 'prox';

export type Viewports = Partial<Record<FigureId, Viewport>>;

export interface Figure {
  readonly id: FigureId;
  /** LaTeX. */
  readonly title: string;
  /** In words, for screen readers. */
  readonly description: string;
  readonly axes: readonly [horizontal: string, vertical: string];
  /** The first view. */
  readonly home: Bounds;
  /** A view of every node, if the first one shows only the bulk. */
  readonly whole?: Bounds;
  readonly hasEqualScales: boolean;
  /** The point that can be dragged in this figure. */
  readonly handle?: Handle;
}

export interface Handle {
  readonly name: string;
  /** What dragging it shows: "its maximisers". */
  readonly purpose: string;
  readonly start: Position;
  /** On a graph it moves sideways only. */
  readonly isOnGraph: boolean;
  /** Whether its answer is shown before it has been moved. */
  readonly isReadAtOnce: boolean;
}

/** What the preview needs to draw a subject, apart from what depends on zoom. */
export interface Overview {
  readonly kind: Result['kind'];
  /** An expression for the whole subject, to export. One piece of several has none. */
  readonly expression?: string;
  /** Whether the subject's own expression is a function, which the views apply to. */
  readonly hasViews: boolean;
  readonly figures: readonly Figure[];
  /** How many pieces the expression has, where the subject asks for one `piece`; otherwise 0. */
  readonly pieceCount: number;
  readonly hasParabola: boolean;
  /** Whether it is an envelope, whose gap can be shaded. */
  readonly hasGap: boolean;
  /** Whether it is a function of two variables, and so has level lines and a 3D view. */
  readonly hasSurface: boolean;
}

export interface Wording {
  /** A row for each region, even where there is a shorter form. */
  readonly isByRegion: boolean;
  /** Constants as rounded decimals. */
  readonly isDecimal: boolean;
}

/** What stands above and below the rows. */
export interface RowsOverview {
  /** LaTeX: the left-hand side of the rows of a function or a map. */
  readonly title?: string;
  /** Sentences on what holds off the rows, or why there are none. */
  readonly remark?: string;
  /** LaTeX: the functions that a short form adds up, and the values at which a formula reads 0/0. */
  readonly equations: readonly string[];
  readonly rowCount: number;
  readonly hasShortForm: boolean;
  /** False where the settings round every result. */
  readonly hasExactForm: boolean;
  /** Whether the figure marks where an envelope equals its function: then the LaTeX for that, such as f** = f. */
  readonly contact?: string;
}

export interface Row {
  /** The region's colour in the figures. A set, a number and a row of a short form have none. */
  readonly colour?: string;
  /** LaTeX. */
  readonly formula: string;
  /** LaTeX, cut where a line may break. */
  readonly where: readonly string[];
  /** The words that lead up to the sites: "ruled between". */
  readonly lead?: string;
  readonly sites: readonly { readonly site: number; readonly description: string }[];
  readonly unlistedSites: number;
}

export interface RowPage {
  readonly rows: readonly Row[];
  /** LaTeX: the definitions of the long constants that these rows name. */
  readonly constants: readonly string[];
}

/** A place on a slider. */
export interface Stop {
  readonly at: number;
  /** The exact value, if the slider can rest there. */
  readonly text?: string;
}

/** A missing end is infinite. */
export interface SliderRange {
  readonly low?: Stop;
  readonly high?: Stop;
}

export interface Slider {
  readonly name: string;
  /** LaTeX. */
  readonly label: string;
  /** The label as plain text. */
  readonly spoken: string;
  readonly at: number;
  readonly text: string;
  readonly defaultText: string;
  /** Whether it has left its default, or is tied by an assumption to one that has. */
  readonly isUnsaved: boolean;
  /** What the assumptions allow while the other parameters stay, from left to right. */
  readonly ranges: readonly SliderRange[];
}

export interface Sliders {
  readonly sliders: readonly Slider[];
  /** Why the wish could not be met. */
  readonly refusal?: string;
}

export interface ListedCase {
  /** LaTeX, cut where a line may break. Empty for the only case. */
  readonly when: readonly string[];
  readonly rows: readonly Row[];
  readonly equations: readonly string[];
  readonly remark?: string;
}

export interface CaseList extends Pick<RowsOverview, 'title' | 'hasShortForm' | 'hasExactForm'> {
  readonly cases: readonly ListedCase[];
}

export interface CasePlace {
  /** The index of the case that holds. */
  readonly current: number;
  /** Where each parameter would pass into another case. */
  readonly borders: readonly (readonly [name: string, stops: readonly Stop[]])[];
}

export type MarkRole =
  | 'region'
  | 'site'
  | 'support'
  | 'domain'
  | 'contact'
  | 'ruling'
  | 'level'
  | 'gap'
  | 'summit'
  | 'parabola'
  | 'graph'
  | 'reference'
  | 'answer'
  | 'arrow'
  | 'guide';

export interface Mark extends Partial<Shape> {
  readonly role: MarkRole;
  /** So thin, and among so many, that its border would only blacken the picture. */
  readonly isSliver?: boolean;
  /** Of a gap: how dark it is, from 0 to 1. */
  readonly shade?: number;
  readonly colour?: string;
  /** The rows that it is a partner of. */
  readonly rows?: readonly number[];
  readonly site?: number;
  readonly description?: string;
}

export interface Label {
  readonly text: string;
  readonly at: Position;
  readonly role: 'region' | 'level' | 'summit';
  /** The line from a number to the region that it does not lie in. */
  readonly leader?: readonly Position[];
}

/** Marks from back to front, in the pixels of a viewport that may reach past the one that was asked for. */
export interface Picture {
  readonly viewport: Viewport;
  readonly marks: readonly Mark[];
}

export interface Drawing extends Picture {
  readonly labels: readonly Label[];
}

/** A dragged point, before it is snapped. */
export interface Probe {
  readonly figure: FigureId;
  readonly at: Position;
  /** The size of a pixel along each axis when it was placed, which sets how far it may snap. */
  readonly pixel: Position;
}

export interface Readout {
  /** The exact point that was used, rounded for drawing. */
  readonly at: Position;
  /** LaTeX: the point, the value there, and its subdifferential or maximisers. */
  readonly facts: readonly string[];
  readonly remark?: string;
  /** The cut at the point, as text to copy. */
  readonly cut?: string;
  readonly pictures: Partial<Record<FigureId, Picture>>;
}

export interface Surfaces {
  readonly surface: Surface;
  /** The function that an envelope is drawn against, in the same box, with its title in LaTeX. */
  readonly reference?: Surface & { readonly title: string };
  /** The cut at the dragged point, with what to say of it in LaTeX. */
  readonly cut?: PlanePatch & { readonly title: string };
  readonly axes: readonly [x: string, y: string, z: string];
}

// Between the extension host and the webview. The host says nothing until it has heard `ready`.

export interface Choice {
  readonly expression: string;
  /** A `show` line is shown as it is written, whatever operation the preview was last on. */
  readonly isShowLine: boolean;
}

export interface WebviewMessages {
  /** With what the webview restored from its own state. */
  ready: { readonly uri?: string; readonly choice?: Choice; readonly isPinned: boolean };
  ask: { readonly id: number; readonly uri: string; readonly query: PreviewQuery };
  cancel: { readonly id: number };
  choose: { readonly choice: Choice };
  pin: { readonly isPinned: boolean };
  /** The expression on screen, if it can be exported. */
  shown: { readonly target?: Target };
  reveal: { readonly uri: string; readonly offsets: Offsets };
  export: object;
  setDefaults: { readonly uri: string; readonly values: readonly Wish[] };
  copy: { readonly text: string };
}

export interface HostMessages {
  show: {
    readonly uri?: string;
    /** Undefined when the file has nothing to show. */
    readonly choice?: Choice;
    readonly choices: readonly Choice[];
    /** Without one, the preview keeps the one it has. */
    readonly operation?: string;
    readonly views: readonly View[];
  };
  /** The file's text, or a setting, is no longer what the preview was computed from. A `show` follows. */
  edited: object;
  answer: { readonly id: number; readonly result: Requests['plq/preview']['result'] };
}

export type Message<Messages> = { [Type in keyof Messages]: { readonly type: Type } & Messages[Type] }[keyof Messages];
