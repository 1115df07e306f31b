/** Results as JSON. Formulas, conditions and exact numbers are strings in the result notation of docs/command.md. */
export type ResultJson = FunctionJson | MapJson | SetJson | NumberJson | CasesJson;

/** Whatever depends on parameters. Under the assumptions exactly one `when` holds. */
export interface CasesJson {
  readonly kind: 'cases';
  readonly parameters: readonly string[];
  /** A condition on the parameters. */
  readonly assumptions: string;
  readonly cases: readonly CaseJson[];
}

export interface CaseJson {
  readonly when: string;
  /** With parameters in its formulas and conditions. */
  readonly result: Exclude<ResultJson, CasesJson> | { readonly kind: 'unsettled'; readonly message: string };
}

export interface FunctionJson {
  readonly kind: 'function';
  /** conjugate(f) */
  readonly name: string;
  readonly variables: readonly string[];
  readonly pieces: readonly PieceJson[];
  /** The same function in fewer or shorter rows, where there are such. `elsewhere` and `limits` hold for it too. */
  readonly short?: readonly ShortJson[];
  /** Of an underestimator or an overestimator without parameters: its coefficients. */
  readonly cut?: { readonly slope: readonly string[]; readonly intercept: string };
  /** The value off the pieces; absent where they cover everything. */
  readonly elsewhere?: 'inf' | '-inf';
  /** The points at which a formula reads 0/0. */
  readonly limits?: readonly { readonly point: readonly string[]; readonly value: string }[];
}

export interface ShortJson {
  readonly formula: string;
  readonly where: string;
}

export interface PieceJson {
  /** Null for a patch with no closed form, which then has a `note`. */
  readonly formula: string | null;
  readonly where: string;
  readonly note?: string;
  readonly patch?: 'contact' | 'ruled' | 'flat';
  readonly sites: readonly SiteJson[];
}

export interface SiteJson {
  readonly kind: 'vertex' | 'edge' | 'face';
  /** Counted from 1. */
  readonly pieces: readonly number[];
  readonly vertices: readonly (readonly string[])[];
  /** For an unbounded site, in the variables of the function that has it. */
  readonly where?: string;
}

/** The image of a point is the union over the pieces whose `where` holds. */
export interface MapJson {
  readonly kind: 'map';
  /** prox(f, 1) */
  readonly name: string;
  readonly variables: readonly string[];
  readonly outputs: readonly string[];
  readonly pieces: readonly MapPieceJson[];
  /** Why a subdifferential leaves out local slopes. */
  readonly note?: string;
}

/** It has a `value` or a `set`; on a patch with no closed form, a `note` instead. */
export interface MapPieceJson {
  /** It may use < and >. */
  readonly where: string;
  /** One point: a formula for each output. */
  readonly value?: readonly string[];
  /** A condition on the variables and the outputs. */
  readonly set?: string;
  readonly note?: string;
}

export interface SetJson {
  readonly kind: 'set';
  readonly variables: readonly string[];
  readonly where: string;
  readonly emptyBecause?: 'infinite' | 'above-envelope';
  /** Why a subdifferential is empty, or leaves out local slopes. */
  readonly note?: string;
  readonly support?: SupportJson;
}

/** A plane that touches an envelope, and the points of the function whose combination attains the value. */
export interface SupportJson {
  readonly slope: readonly string[];
  readonly intercept: string;
  readonly points: readonly { readonly point: readonly string[]; readonly weight: string; readonly value: string }[];
  readonly rays: readonly (readonly string[])[];
}

export interface NumberJson {
  readonly kind: 'number';
  readonly exact: string;
  /** Null for a value that has parameters, is infinite or is beyond the range of a float. */
  readonly approx: number | null;
  /** For a greatest value that comes with one: where it is attained. */
  readonly point?: readonly string[];
  /** Present where the value is only a limit at that point, because the function jumps there. */
  readonly isLimit?: true;
}
