/** What is pointed at: a site with the rows that name it, or a row. */
export interface Partners {
  readonly rows?: readonly number[];
  readonly site?: number;
}

/** A site lights itself and its regions, but not the other sites of those regions. A row lights all that is its. */
export function arePartners(pointed: Partners | undefined, { rows, site }: Partners): boolean {
  if (!pointed) return false;
  if (pointed.site !== undefined && site !== undefined) return pointed.site === site;
  return !!rows?.some((row) => pointed.rows?.includes(row));
}
