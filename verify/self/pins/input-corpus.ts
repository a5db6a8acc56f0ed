// Valid, doubtful and bad input of every kind. It is only read and never run, so we can afford a lot of it.
import { readdirSync, readFileSync } from 'node:fs';
import { range } from '#arrays';
import { packagePath } from '#package';
import { damagedTables } from '../references/generated-tables.js';
import { npyFile, NUMPY_TYPES, SAMPLE_FORMS, samplesOn } from '../references/sample-files.js';
import type { Contents } from '../references/scratch-folder.js';
import { pairwise } from './pairwise.js';
import { stated, WAVES } from './waves.js';

export interface Input {
  /** The problem file, less what `BARE` has. A text is the whole file. */
  readonly problem: object | string | Uint8Array;
  readonly files?: Contents;
  /** With these the input is read as that command would. */
  readonly command?: 'simulate' | 'breaking' | 'converge';
  readonly options?: object;
}

export const BARE = { endTime: 1, modes: 12, initial: { sin: [0.5] } };

type Family = () => [string, Input][];

const named = (inputs: readonly Input[]): [string, Input][] =>
  inputs.map((input) => [JSON.stringify({ ...input, files: undefined }).slice(11, 110), input]);

function sampled(content: unknown, keys: object = {}, domain: object = {}, file = 'u.dat'): Input {
  return { problem: { ...domain, initial: { file, ...keys } }, files: { [file]: content } };
}

const fixtures = (): [string, Buffer][] =>
  readdirSync(packagePath('fixtures', 'samples'))
    .filter((name) => !/^(README|write)\./.test(name))
    .sort()
    .map((name) => [name, readFileSync(packagePath('fixtures', 'samples', name))]);

const FILE_KEYS = [
  {},
  { column: 2 },
  { column: 'u', x: false },
  { x: true },
  { skip: 1 },
  { variable: 'u', x: 'x' },
];

const SHAPES: Record<string, (s: number) => number> = {
  wave: (s) => 0.2 + Math.sin(2 * Math.PI * s + 0.5) + 0.3 * Math.cos(4 * Math.PI * s),
  sine: (s) => Math.sin(2 * Math.PI * s),
  crest: (s) => Math.cos(2 * Math.PI * s) + 0.1 * Math.cos(6 * Math.PI * s),
  pulse: (s) => Math.exp(-180 * (s - 0.47) ** 2),
  peak: (s) => Math.exp(-7 * Math.abs(s - 0.5)),
  ramp: (s) => Math.sin(5 * s + 1),
  tiny: (s) => 1e-12 * (0.01 + Math.sin(2 * Math.PI * s + 2)),
};

/** Whether the last sample repeats the first, and whether the first line is one, hang on all of these together. */
function seams(): [string, Input][] {
  return pairwise({
    shape: Object.keys(SHAPES),
    intervals: [7, 16, 25, 50, 64, 130],
    repeats: [0, 1],
    digits: [3, 7, 13],
    x: ['none', 'full', 'rounded', 'falling', 'counting', 'indexed', 'row'],
    top: ['', '0', 'count', 'names', '# comment', 'title'],
    domain: [
      [2 * Math.PI, 0],
      [80, -40],
      [7.37, 1.5],
      [3 * Math.E, Math.SQRT2],
      [0.02, 1000],
      [2 * Math.PI, -Math.PI],
    ],
    says: ['nothing', 'length', 'both', 'origin', 'repeatsEnd'],
    separator: [',', ' ', ';', '\t'],
  }).map(
    ({ shape, intervals, repeats, digits, x, top, domain: [length, origin], says, separator }, place) => {
      const rows = range(intervals + repeats).map((j) => {
        const at = origin + (j * length) / intervals;
        const value = SHAPES[shape](j / intervals);
        const u = shape === 'tiny' ? value.toPrecision(digits) : String(Number(value.toFixed(digits)));
        const rounded = at.toFixed(length < 1 ? 6 : 3);
        return {
          none: [u],
          full: [at, u],
          rounded: [rounded, u],
          falling: [at, u],
          counting: [j, u],
          indexed: [j + 1, at, u],
          row: [u],
        }[x];
      });
      const names = ['index', 'x', 'u'].slice(-rows[0].length).join(separator);
      const tops = {
        '': [],
        0: [range(rows[0].length).join(separator)],
        count: [rows.length],
        names: [names],
        '# comment': [`# ${names}`],
        title: ['Run 3 at t = 0.5', ''],
      };
      const lines = [
        ...tops[top],
        ...(x === 'falling' ? rows.toReversed() : rows).map((row) => row.join(separator)),
      ];
      const domain = { length: { length }, both: { length, origin }, origin: { origin } }[says as string];
      const keys = says === 'repeatsEnd' ? { repeatsEnd: repeats === 1 } : {};
      return [`${place + 1}, a ${shape}`, sampled(lines.join(x === 'row' ? separator : '\n'), keys, domain)];
    },
  );
}

/** A whole number on top may be a header, a count or a sample, and only the wave and the spelling tell. */
function tops(): [string, Input][] {
  const spellings = [
    (u: number) => String(Number(u.toPrecision(6))),
    (u: number) => u.toFixed(8),
    (u: number) => u.toExponential(9),
    (u: number) => String(Math.round(40 * u)),
  ];
  return pairwise({
    shape: Object.keys(SHAPES),
    intervals: [5, 8, 9, 12, 40, 150],
    start: [0, 1, 3],
    repeats: [0, 1],
    spelling: [0, 1, 2, 3],
    top: ['0', '1', 'count', 'intervals', 'in its place'],
    beside: ['nothing', 'nothing else', 'x', 'row numbers', 'row'],
  }).map(({ shape, intervals, start, repeats, spelling, top, beside }, place) => {
    const u = range(intervals + repeats).map((j) =>
      spellings[spelling](SHAPES[shape](((j + start) % intervals) / intervals)),
    );
    const cells =
      top === 'in its place' ? u.with(0, '0') : [{ 0: 0, 1: 1, count: u.length, intervals }[top], ...u];
    const row = (cell: unknown, j: number): string =>
      beside === 'x'
        ? j
          ? `${(j - 1 + start) / 4},${String(cell)}`
          : '0,1'
        : beside === 'row numbers'
          ? `${j ? j - 1 : ''},${String(cell)}`
          : String(cell);
    return [`${place + 1}, a ${shape}`, sampled(cells.map(row).join(beside === 'row' ? ',' : '\n'))];
  });
}

function forms(): [string, Input][] {
  const grids = [
    { length: 7, origin: 1.5, intervals: 19, repeatsEnd: true },
    { length: 2 * Math.PI, origin: -Math.PI, intervals: 24, repeatsEnd: false },
  ];
  return [
    ...SAMPLE_FORMS.flatMap(({ name, write }) =>
      grids.map((grid, j): [string, Input] => [
        `${name} ${j + 1}`,
        sampled(write(samplesOn(grid)), {}, j ? {} : { length: 7 }),
      ]),
    ),
    ...[
      { length: 7.01 },
      { length: 7 + 7 / 19 },
      { origin: 1.5 },
      { origin: 1.501 },
      { length: 7, origin: 0 },
    ].flatMap((domain) =>
      [0, 4].map((form): [string, Input] => [
        `${SAMPLE_FORMS[form].name} ${JSON.stringify(domain)}`,
        sampled(SAMPLE_FORMS[form].write(samplesOn(grids[0])), {}, domain),
      ]),
    ),
    ...[257, 1000, 4099].map((intervals): [string, Input] => [
      `${intervals} samples`,
      sampled(SAMPLE_FORMS[0].write(samplesOn({ ...grids[0], intervals }))),
    ]),
    ...NUMPY_TYPES.map((type): [string, Input] => [
      type,
      sampled(npyFile(type, '7,', [3, 40, 120, 70, -9, -100, -50])),
    ]),
  ];
}

function oddFiles(): [string, Input][] {
  const { x, u } = samplesOn({ length: 8, origin: 0.25, intervals: 16, repeatsEnd: false });
  const v = u.map((_, j) => (3 + u[(j + 5) % 16]).toFixed(9));
  const column = (...parts: (readonly unknown[])[]): string => parts.flat().join('\n');
  const table = (head: string, row: (j: number) => unknown): string => column([head], range(16).map(row));
  const files: Record<string, unknown> = {
    'a grid and a wave': column(x, u),
    'two waves': column(u, v),
    'a wave and a number': column([40], u),
    'a number after a wave': column(u, [40]),
    'a blank line': column(u.slice(0, 5), [''], u.slice(5)),
    'three unnamed columns': table('', (j) => [x[j], u[j], v[j]]),
    'a gap in another column': table('x,u,note', (j) => [x[j], u[j], j % 3 ? '' : 'a b']),
    'names with units': table('x [m]\tu0 (m/s)\tv', (j) => [x[j], u[j], v[j]].join('\t')),
    'a separator at the end': table('x;u;', (j) => `${x[j]};${u[j]};`),
    'commas of either kind': table('', (j) => `${j},${1 + ((7 * j) % 9)}`),
    'decimal commas alone': table('', (j) => u[j].toFixed(6).replace('.', ',')),
    'a scale factor': table('1.0e-03 *\n', (j) => u[j].toFixed(4)),
    'a stretched grid': table('x u', (j) => `${x[j] ** 1.01} ${u[j]}`),
    'a lost row': table('x u', (j) => (j === 9 ? '' : `${x[j]} ${u[j]}`)),
    brackets: `[${u.join(', ')}]`,
    'an imaginary part': table('', (j) => `${u[j]}+1e-6i`),
    'named rows': `x,${x.join()}\nu,${u.join()}\nv,${v.join()}`,
    'two grids': table('a b u', (j) => `${x[j]} ${2 * x[j]} ${u[j]}`),
    'x in the middle': table('v x u', (j) => `${v[j]} ${x[j]} ${u[j]}`),
    'x that turns back': table('x u', (j) => `${Math.abs(x[j] - 3)} ${u[j]}`),
    'a heading with a number': table('time 0.5', (j) => u[j]),
    'a heading without its column': table('x,u', (j) => u[j]),
    'a mark on top': table('x u\n0 *****', (j) => `${x[j]} ${u[j]}`),
    'a note on the first row': table('0 0.5 start', (j) => `${x[j]} ${u[j]}`),
    'a note among the rows': table('x u', (j) => (j === 7 ? 'half way' : `${x[j]} ${u[j]}`)),
    'two decimal marks': table('x;u', (j) => `${x[j]};${j === 4 ? '0,5' : u[j]}`),
    'whole numbers under a heading': table('x,u', (j) => `${j},${1 + ((7 * j) % 9)}`),
    'a huge value': table('x u', (j) => `${x[j]} ${j === 2 ? 1e60 : u[j]}`),
    'a period beside the wave': `# Created by Octave\n# name: L\n# type: scalar\n8\n\n\n# name: u\n# type: matrix\n# rows: 1\n# columns: 16\n ${u.join(' ')}\n`,
    'a picture': Buffer.from('89504e470d0a1a0a0000000d', 'hex'),
    bytes: Buffer.from(range(64)),
    'a constant': column(u.map(() => 0.5)),
    'two samples': '0.5\n0.25',
    nothing: '',
    'a cube': npyFile('<f8', '2, 2, 4', u),
    'a matrix': npyFile(
      '<f8',
      '16, 3',
      x.flatMap((at, j) => [at, u[j], -u[j]]),
    ),
    'a NaN': npyFile('<f8', '16,', u.with(3, NaN)),
  };
  return Object.entries(files).flatMap(([name, content]) =>
    [{}, { x: 1, column: 2 }, { column: 1 }, { x: 1 }, { skip: 1 }].map((keys): [string, Input] => [
      `${name} ${JSON.stringify(keys)}`,
      sampled(content, keys),
    ]),
  );
}

const VALUES = [0, -1, 2.5, '3/2 + 1/2', 1e-51, 100_001, 2 ** 53, 'x', null];

function keys(): [string, Input][] {
  const places: ((value: unknown) => object)[] = [
    ...['length', 'origin', 'modes', 'dt', 'endTime', 'paths', 'seed', 'schemaVersion'].map(
      (key) => (value: unknown) => ({ [key]: value }),
    ),
    (amplitude) => ({ noise: { amplitude } }),
    (modes) => ({ noise: { amplitude: 0.5, modes } }),
    (σ) => ({ noise: { sigma: [0, σ] } }),
    (mean) => ({ initial: { mean, cos: [mean] } }),
    (order) => ({ method: { a: [[0.5]], b: [1], order } }),
    (b) => ({ method: { a: [[0.5]], b: [b], c: [0.5] } }),
  ];
  const peakons = (...positions: number[]): object => ({
    initial: { peakons: positions.map((position) => ({ position, height: 1 })) },
  });
  const others = [
    { noise: { sigma: [1], modes: 1 } },
    { noise: { modes: 3 } },
    { noise: {} },
    { splitting: 'Strang' },
    { mode: 3 },
    { endtime: 3 },
    { endTime: undefined },
    { initial: {} },
    { initial: [1] },
    { initial: { sin: [1], expression: 'x' } },
    { initial: { sin: [1], periodize: true } },
    { initial: { sin: [1], skip: 1 } },
    { initial: { file: 'none.csv' } },
    { initial: { file: '.' } },
    { method: 'gaus2' },
    { method: { a: [[0.5]], b: [1], c: [0.4] } },
    { method: { a: [[0.5, 0]], b: [1] } },
    { dt: 0.1, endTime: 0.3 },
    { dt: 0.09999999, endTime: 0.3 },
    { dt: 1e-9 },
    { dt: 1e-10 },
    { paths: 1e7, seed: 2 ** 53 - 1 },
    { paths: 1e7 + 1 },
    peakons(),
    { sin: [1] },
    { method: '' },
    { method: { a: [], b: [] } },
    { length: 1e50 },
    { length: 1.1e50 },
    { length: '1/0' },
    { length: '2 # m' },
    { length: `${'('.repeat(65)}1${')'.repeat(65)}` },
    { length: `1${'+1'.repeat(2000)}` },
    { initial: { peakons: [1, -1].map((height) => ({ position: 2 + height, height })) } },
    peakons(1, 1),
    peakons(0, 2 * Math.PI),
  ];
  return named([...places.flatMap((place) => VALUES.map(place)), ...others].map((problem) => ({ problem })));
}

function texts(): [string, Input][] {
  const rest = '"modes": 3, "initial": {"sin": [1,],}';
  const good = `// a wave\r\n{\r\n"endTime": /* s */ "π/4",\r\n${rest},\r\n}`;
  const files = [
    good,
    `\ufeff${good}`,
    Buffer.from(`\ufeff${good}`, 'utf16le'),
    Buffer.from(good, 'utf16le').swap16(),
    Buffer.from('{"é": 1}', 'latin1'),
    '',
    '[]',
    `{\n"endTime": 1,\n"endTime": 2, ${rest}}`,
    `{\n"endTime": 1\n${rest}}`,
    `{'endTime': 1, ${rest}}`,
    `{endTime: 1, ${rest}}`,
    `{"endTime": .5, ${rest}}`,
    `{"endTime": NaN, ${rest}}`,
    `{"endTime": 1e999, ${rest}}`,
    `{\n\n"endTime": 2*pi, ${rest}}`,
    `{"endTime": 1, ${rest}`,
    `{"endTime": 1, ${rest}} x`,
    `{"endTime": 1, "__proto__": 1, ${rest}}`,
    `{“endTime”: 1}`,
    `{"endTime": True}`,
    `${'['.repeat(65)}${']'.repeat(65)}`,
    '{"version": "1", "problem": {}}',
    '{"run": 1, "checksum": 1, "content": 1}',
  ];
  return files.map((problem, j) => [`${j + 1}`, { problem }]);
}

function options(): [string, Input][] {
  const tried = {
    simulate: {
      outputs: [0, 1, 2.5, 100_001],
      snapshots: [0, 3, 1000],
      points: [0, 1, 2 ** 20, 2 ** 23 + 1],
      backend: ['gpu'],
      solution: ['weak'],
      at: [[], [-0.001], [0.996, 0.504, 0.5], [1.004], [1.1]],
      tolerance: [1e-3],
      labels: [64],
      seed: [-1, 0],
      paths: [0, 4],
    },
    breaking: { tolerance: [1e-12, 1e-11, 1e-2, 0.02, undefined], confidence: [0, 0.5, 1] },
    converge: { tolerance: [0, -1], backend: ['gpu'] },
  };
  const past = [
    {},
    { tolerance: 1e-9 },
    { tolerance: 0.1 },
    { tolerance: 0.2 },
    { labels: 31 },
    { labels: 64.5 },
    { labels: 1e7 },
    { backend: 'simd' },
  ];
  const noise = { sigma: [0.5] };
  return named([
    ...Object.entries(tried).flatMap(([command, values]) =>
      Object.entries(values).flatMap(([key, list]: [string, unknown[]]) =>
        list.map((value) => ({
          problem: { dt: 0.01 },
          command: command as Input['command'],
          options: { [key]: value },
        })),
      ),
    ),
    ...past.map((more): Input => ({
      problem: { noise },
      command: 'simulate',
      options: { solution: 'dissipative', ...more },
    })),
    ...[5, 300, 1e6].map((length): Input => ({
      problem: { length, noise },
      command: 'simulate',
      options: { solution: 'conservative', labels: 200 },
    })),
    { problem: { noise }, command: 'breaking' },
    { problem: { dt: 1e-12 }, command: 'breaking' },
    { problem: { modes: 25_001 }, command: 'converge' },
  ]);
}

function defaults(): [string, Input][] {
  const series = (top: number, share: number): object => ({
    initial: { sin: range(top).map((k) => (k === 0 ? 1 : k === top - 1 ? share : 0)) },
  });
  const expressions = [
    'x',
    'abs(sin(x))',
    '1/(1.001 + cos(x))',
    'sin(x) + 1e-10',
    'sin(x) + 1e-7*x',
    '1/x',
    'log(x - 1)',
  ];
  const pulses = [
    '1/(1 + x^2)',
    'exp(-(x - 40)^2)',
    'sech((x + 3)/9)',
    '(1 + x^2)^-0.55',
    'sin(x)',
    'x*exp(-abs(x))',
  ];
  const problems = [
    ...[
      [85, 2e-5],
      [86, 2e-5],
      [86, 5e-6],
      [341, 2e-13],
      [342, 2e-13],
      [342, 5e-14],
      [700, 1e-9],
      [2731, 1e-3],
    ].map(([top, share]) => series(top, share)),
    ...[53, 54, 200, 1000].map((length) => ({ length })),
    ...[341, 342].map((modes) => ({ noise: { amplitude: 3, modes }, endTime: 20 })),
    ...expressions.map((expression) => ({ initial: { expression } })),
    ...pulses.map((expression) => ({ initial: { expression, periodize: true } })),
  ];
  return [
    ...problems.map((problem, j): [string, Input] => [
      `${j + 1}`,
      { problem: { modes: undefined, ...problem } },
    ]),
    ...pairwise({
      ...WAVES,
      data: ['a series', 'samples with x'],
      endTime: [0.01, 30],
      amplitude: [0, 2],
    }).map(({ endTime, amplitude, ...wave }, j): [string, Input] => {
      const { files, ...problem } = stated(wave);
      const noise = { amplitude: amplitude * wave.size ** 1.5 };
      return [
        `${j + 1}, ${wave.data}`,
        { problem: { ...problem, modes: undefined, endTime: endTime / wave.size, noise }, files },
      ];
    }),
  ];
}

export const INPUTS = {
  'the keys of a problem': keys,
  'the text of a problem': texts,
  'the options of the commands': options,
  'the default modes and step': defaults,
  'forms of sample files': forms,
  'the ends of sample files': seams,
  'the tops of sample files': tops,
  'odd sample files': oddFiles,
  'damaged sample files': () =>
    damagedTables()
      .filter((_, j) => j % 2 === 0)
      .map(({ text }, j) => [`${j + 1}`, sampled(text)]),
  'files of real programs': () =>
    fixtures().flatMap(([name, bytes]) => [
      ...FILE_KEYS.map((given): [string, Input] => [
        `${name} ${JSON.stringify(given)}`,
        sampled(bytes, given, {}, name),
      ]),
      [
        `${name} cut short`,
        sampled(bytes.subarray(0, Math.floor(0.7 * bytes.length)), {}, { length: 16 }, name),
      ],
    ]),
} satisfies Record<string, Family>;

const FUNCTIONS =
  'sqrt cbrt exp expm1 log ln log1p log2 log10 abs fabs sign floor ceil round heaviside sin cos tan sec csc cot asin acos ' +
  'atan sinh cosh tanh sech csch coth asinh acosh atanh arcsin arccos arctan arcsinh arccosh arctanh';

export const EXPRESSIONS: readonly string[] = [
  ...FUNCTIONS.split(' ').map((name) => `${name}(x)`),
  ...'pow power mod min max hypot atan2 arctan2 heaviside minimum pmax'
    .split(' ')
    .flatMap((name) => [`${name}(x, -3)`, `${name}(0.5, x, 1.2, -x)`]),
  ...'+ - * / ^ ** .* ./ .^ % < <= > >= == != ~= ≤ ≥ ≠ and or && || & | × − ·'
    .split(' ')
    .map((sign) => `x ${sign} 2 - (0.5 ${sign} x)/4`),
  ...(
    '2x;2πx;x²;x¹⁰;-x^2;2^-x;2^x^2;1d-3*x;1.5D+2;1e3x;x/2pi;1/2x;L/x/2;x - 1 - L;sech^2(x);sin²(2(x + 1))cos^3(x);sin^-1(x);sin^2(x)^3;√(x);' +
    'e^x;Pi + PI;(x + 1)(x - 2);0 < x < 1;0 < x <= 2 < L;not x;not (x < 1);x > 0 ? 1 : x < -1 ? 2 : 3;x == 0 ? 1 : sin(x)/x;where(x > 0, log(x), L);' +
    'ifelse(x, 1, 2);x > 0 and x < 1 or x < -1;(x > 0) & (x < 1);x > 0 & x < 1;sqrt(x) > 1;pi/2 sin(x);1/sqrt(2) exp(x);1/2pi;x/2pi x;e^-2x;2^3x;10^-3x;' +
    'e^pi L;x.^2.^3;not x < 1;np.sin(x);Sin(x);sinn(x);sin x;sin();y;t + x;2i;x!;x = 1;[1, 2];"a";(x;x +;;1,5;exp(1000x);|x|;x 2;x(1 + x);pix;where(x, 1);x/2pi^2'
  ).split(';'),
];
