type Cell = number | boolean | null | undefined;

/** A header and rows, from columns of one length. Numbers keep every bit; a missing one leaves its cell empty. */
export function csvText(columns: Readonly<Record<string, ArrayLike<Cell>>>): string {
  const values = Object.values(columns);
  const rows = Array.from(values[0], (_, row) => values.map((column) => cellText(column[row])).join(','));
  return [Object.keys(columns).join(','), ...rows, ''].join('\n');
}

function cellText(cell: Cell): string {
  return Number.isNaN(cell) ? '' : String(cell ?? '');
}
