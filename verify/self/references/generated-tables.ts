// Text files of samples in many combinations of layout and number format, both valid and damaged.
import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { type Grid, samplesOn } from './sample-files.js';

const SEPARATORS = [',', ', ', ';', '\t', '\t\t', ' ', '   ', ' \t', '|'];

const SPELLINGS_OF_X: Readonly<Record<string, (x: number) => string>> = {
  'all digits': String,
  'three decimals': (x) => x.toFixed(3),
  'five digits': (x) => x.toPrecision(5),
  'C’s %e': (x) => x.toExponential(6),
  'single precision': (x) => String(Math.fround(x)),
};

const SPELLINGS_OF_U = [
  String,
  (u: number) => u.toExponential(17),
  (u: number) => `${u < 0 ? '' : '+'}${u.toFixed(17)}`,
];

const LAYOUTS: Readonly<
  Record<string, { names?: string[]; row: (x: string, u: string, j: number) => string[] }>
> = {
  'no header': { row: (x, u) => [x, u] },
  'a header': { names: ['x', 'height'], row: (x, u) => [x, u] },
  'u first': { names: ['u0', 'x'], row: (x, u) => [u, x] },
  'row numbers': { names: ['index', 'x', 'u'], row: (x, u, j) => [`${j}`, x, u] },
  'a further column': { names: ['x', 'v', 'u'], row: (x, u, j) => [x, `${Math.cos(j)}`, u] },
};

const DOMAINS = [
  [2 * Math.PI, 0],
  [2 * Math.PI, -Math.PI],
  [7, 1.5],
  [80, -40],
  [3, 0],
];

export interface GeneratedTable {
  readonly name: string;
  readonly text: string;
  readonly grid: Grid;
}

export function generatedTable(key: number): GeneratedTable {
  const stream = new RandomStream('table', key);
  const any = <Item>(items: readonly Item[]): Item => items[Math.floor(stream.uniform() * items.length)];
  const [separator, [length, origin], intervals] = [any(SEPARATORS), any(DOMAINS), any([19, 24, 50, 67])];
  const [[digits, spellX], spellU, [layout, { names, row }]] = [
    any(Object.entries(SPELLINGS_OF_X)),
    any(SPELLINGS_OF_U),
    any(Object.entries(LAYOUTS)),
  ];
  const grid = { length, origin, intervals, repeatsEnd: any([false, true]) };
  const { x, u } = samplesOn(grid);
  const order = any([true, true, false]) ? range(x.length) : range(x.length).reverse();
  const body = order.map((j, place) => row(spellX(x[j]), spellU(u[j]), place).join(separator));
  const lines = [
    ...any([[], ['# run 12, t = 0.5'], ['Initial wave', '']]),
    ...(names ? [names.join(separator)] : []),
    ...body,
    ...any([[], [''], ['', '% end', '']]),
  ];
  const name = `table ${key} (${layout}, ${JSON.stringify(separator)} between cells, x in ${digits})`;
  return { name, text: lines.join(any(['\n', '\r\n'])), grid };
}

const MARKS = [
  'NaN',
  '-inf',
  'NA',
  '#N/A',
  '#DIV/0!',
  '*****',
  '#####',
  '-',
  '0.5x',
  'O.25',
  '1e999',
  '"0.5',
];

/** Each has one defect that would lose, add or change a sample if it were ignored. */
export function damagedTables(): { name: string; text: string }[] {
  const { x, u } = samplesOn({ length: 8, origin: 0.25, intervals: 16, repeatsEnd: false });
  return [',', ' ', undefined].flatMap((separator) => {
    const lines = x.map((_, j) => (separator ? `${x[j]}${separator}${u[j]}` : `${u[j]}`));
    const faults = (j: number): string[] => [
      ...MARKS.map((mark) => (separator ? `${x[j]}${separator}${mark}` : mark)),
      `${lines[j]}${separator ?? ' '}0.5`,
      ...(separator ? [`${x[j]}`, `${x[j] + 0.15}${separator}${u[j]}`] : []),
    ];
    return [0, 6, 15].flatMap((j) =>
      faults(j).map((line) => ({
        name: `"${line}" for line ${j + 1} of 16`,
        text: `${lines.with(j, line).join('\n')}\n`,
      })),
    );
  });
}
