/** One line of the table: two measurements of the same run, and their ratio. */
export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly against: string;
  readonly ratio: number;
}

/** A part of the benchmark that can be run alone. */
export type Row = () => Figure[];

/** Three digits, in the unit that suits. */
export function duration(seconds: number): string {
  const rounded = Number(seconds.toPrecision(3));
  const [size, unit] = rounded >= 1 ? [1, 's'] : rounded >= 1e-3 ? [1e-3, 'ms'] : [1e-6, 'µs'];
  return `${(rounded / size).toPrecision(3)} ${unit}`;
}

export function markdownTable(figures: readonly Figure[]): string {
  const head = ['Work', 'Measured', 'Against', 'Ratio'];
  const lines = figures.map(({ work, measured, against, ratio }) => [
    work,
    measured,
    against,
    ratio.toPrecision(3),
  ]);
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
