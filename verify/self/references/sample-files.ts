// One set of samples, as different programs write it.
import { endianness } from 'node:os';
import { range } from '#arrays';

export interface Sampled {
  readonly x: readonly number[];
  readonly u: readonly number[];
}

export interface Grid {
  readonly length: number;
  readonly origin: number;
  readonly intervals: number;
  readonly repeatsEnd: boolean;
}

export const WAVE = { cos: [0.5, 0, -0.125], sin: [-0.25, 0.375, 0] };

export function samplesOn({ length, origin, intervals, repeatsEnd }: Grid): Sampled {
  const places = range(intervals + Number(repeatsEnd)).map((j) => j / intervals);
  const u = (θ: number): number =>
    0.5 * Math.cos(θ) - 0.125 * Math.cos(3 * θ) - 0.25 * Math.sin(θ) + 0.375 * Math.sin(2 * θ);
  return {
    x: places.map((place) => origin + place * length),
    u: places.map((place) => u(2 * Math.PI * place)),
  };
}

export interface SampleForm {
  readonly name: string;
  readonly write: (samples: Sampled) => string | Uint8Array;
  /** Without an x column, the problem has to state the domain. */
  readonly lacksX?: true;
}

/** Each type's bytes, in the order of this machine. */
const ARRAYS = {
  f8: (values) => Float64Array.from(values),
  f4: (values) => Float32Array.from(values),
  i8: (values) => BigInt64Array.from(values, BigInt),
  i4: (values) => Int32Array.from(values),
  i2: (values) => Int16Array.from(values),
  i1: (values) => Int8Array.from(values),
  u8: (values) => BigUint64Array.from(values, BigInt),
  u4: (values) => Uint32Array.from(values),
  u2: (values) => Uint16Array.from(values),
  u1: (values) => Uint8Array.from(values),
} satisfies Record<string, (values: readonly number[]) => ArrayBufferView>;

export type NumpyType = `${'<' | '>' | '|'}${keyof typeof ARRAYS}`;

/** One byte has no order. */
export const NUMPY_TYPES = Object.keys(ARRAYS).flatMap((name) =>
  name.endsWith('1') ? `|${name}` : [`<${name}`, `>${name}`],
) as NumpyType[];

export function npyFile(
  type: NumpyType,
  shape: string,
  values: readonly number[],
  { byColumns = false, version = 1 } = {},
): Buffer {
  const start = version === 1 ? 10 : 12;
  const header = Buffer.alloc(128, ' ');
  header.write(`\x93NUMPY${String.fromCharCode(version, 0, 128 - start, 0, 0, 0)}`, 0, start, 'latin1');
  header.write(
    `{'descr': '${type}', 'fortran_order': ${byColumns ? 'True' : 'False'}, 'shape': (${shape}), }`,
    start,
  );
  header.write('\n', 127);
  const [data, width] = [
    Buffer.from(ARRAYS[type.slice(1) as keyof typeof ARRAYS](values).buffer),
    Number(type[2]),
  ];
  if (type.startsWith('<') !== (endianness() === 'LE'))
    values.forEach((_, j) => data.subarray(width * j, width * (j + 1)).reverse());
  return Buffer.concat([header, data]);
}

export function rows(
  row: (x: number, u: number, j: number) => string,
  head: string = '',
  end: string = '\n',
) {
  return ({ x, u }: Sampled): string =>
    head +
    range(x.length)
      .map((j) => row(x[j], u[j], j) + end)
      .join('');
}

const comma = (value: number): string => String(value).replace('.', ',');
const fortran = (value: number): string => value.toExponential(16).replace('e', 'D');
const windows = rows((x, u) => `${x}\t${u}`, '\ufeffx\tu\r\n', '\r\n');
const pairs = ({ x, u }: Sampled): number[] => x.flatMap((value, j) => [value, u[j]]);

export const SAMPLE_FORMS: readonly SampleForm[] = [
  { name: 'CSV', write: rows((x, u) => `${x},${u}`, 'x,u\n') },
  {
    name: 'CSV without a header or a last line end',
    write: (samples) => rows((x, u) => `${x}, ${u}`)(samples).trim(),
  },
  { name: 'u before x', write: rows((x, u) => `${u},${x}`, 'u,x\n') },
  {
    name: 'falling x',
    write: ({ x, u }) => rows((one, other) => `${one} ${other}`)({ x: x.toReversed(), u: u.toReversed() }),
  },
  { name: 'x rounded to three decimals', write: rows((x, u) => `${x.toFixed(3)}|${u}`) },
  { name: 'semicolons and decimal commas', write: rows((x, u) => `${comma(x)};${comma(u)}`, 'x;u\n') },
  { name: 'decimal commas in quotes', write: rows((x, u) => `"${comma(x)}","${comma(u)}"`, '"x","u"\n') },
  {
    name: "Fortran's D exponents",
    write: rows((x, u) => `  ${fortran(x)}   ${fortran(u)} ! point`, ' Initial wave\n\n'),
  },
  {
    name: "Fortran's exponents of three digits",
    write: rows((x, u) => `${x} ${BigInt(Math.round(u * 1e100))}.0-100`),
  },
  {
    name: 'typeset minus signs',
    write: rows(
      (x, u) => `${x} ${u.toExponential(16).toUpperCase()}`.replaceAll('-', '−'),
      '% wave\n// 1 2\n',
    ),
  },
  { name: "pandas' row numbers", write: rows((x, u, j) => `${j},${x},${u}`, ',x,u\n') },
  { name: "R's row names", write: rows((x, u, j) => `"${j + 1}" ${x} ${u}`, '"x" "u"\n') },
  { name: 'UTF-8 with a byte-order mark', write: windows },
  { name: 'UTF-16', write: (samples) => Buffer.from(windows(samples), 'utf16le') },
  { name: 'big-endian UTF-16', write: (samples) => Buffer.from(windows(samples), 'utf16le').swap16() },
  { name: 'two rows', write: ({ x, u }) => `${x.join(' ')}\n${u.join(' ')}\n` },
  { name: 'one column', write: rows((_, u) => `${u}`, '# u at t = 0\n', '\r'), lacksX: true },
  { name: 'one row', write: ({ u }) => u.join(','), lacksX: true },
  {
    name: "one column after pandas' row numbers",
    write: rows((_, u, j) => `${j},${u}`, ',u\n'),
    lacksX: true,
  },
  {
    name: '.npy of shape (n,)',
    write: ({ u }) => npyFile('>f8', `${u.length},`, u, { version: 2 }),
    lacksX: true,
  },
  {
    name: '.npy of shape (n, 2)',
    write: (samples) => npyFile('<f8', `${samples.x.length}, 2`, pairs(samples)),
  },
  { name: '.npy of shape (2, n)', write: ({ x, u }) => npyFile('<f8', `2, ${x.length}`, [...x, ...u]) },
  {
    name: '.npy in Fortran order',
    write: ({ x, u }) => npyFile('<f8', `${x.length}, 2`, [...x, ...u], { byColumns: true }),
  },
];
