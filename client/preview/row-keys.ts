interface Rows {
  count(): number;
  /** The first row in view. */
  first(): number;
  focus(row: number): Promise<void>;
  zoom(row: number): void;
}

const PAGE = 10;

/** Up and down move among the rows, and left and right among a row's sites. Enter opens a site, and Z zooms to the region. */
export function rowKeys(list: HTMLElement, rows: Rows): void {
  list.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const target = event.target as HTMLElement;
    const row = target.closest<HTMLElement>('.row');
    const buttons = [...(row?.querySelectorAll<HTMLElement>('button') ?? [])];
    const steps: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE };
    const last = rows.count() - 1;
    if (event.key in steps) {
      const next = row ? Number(row.dataset.row) + steps[event.key] : rows.first();
      void rows.focus(Math.max(0, Math.min(last, next)));
    } else if (event.key === 'Home' || event.key === 'End') void rows.focus(event.key === 'Home' ? 0 : last);
    else if (event.key === 'ArrowRight') buttons[buttons.indexOf(target) + 1]?.focus();
    else if (event.key === 'ArrowLeft') (buttons[buttons.indexOf(target) - 1] ?? row)?.focus();
    else if (event.key === 'Enter' && target === row) row.querySelector<HTMLElement>('.site')?.click();
    else if (event.key.toLowerCase() === 'z' && row?.querySelector('.swatch')) rows.zoom(Number(row.dataset.row));
    else return;
    event.preventDefault();
  });
}
