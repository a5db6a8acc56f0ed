import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSamples } from '#problem/samples/sample-file';
import { acceptedOrRefused, ENCODINGS, refusal } from '#test/input';
import { LIMITS } from '#text/limits';

function read(content: string | Buffer, choices = {}) {
  const warnings: string[] = [];
  const { x, u } = parseSamples(Buffer.from(content), 'u0', (message) => warnings.push(message), choices);
  return { x, u, warnings };
}

const x = [0, 0.5, 1];
const u = [0.001, -2.5, 3];

test.each([
  '0,0.001\n0.5,-2.5\n1,3',
  'x, u\n0, 0.001,\n0.5, -2.5,\n1, 3,\n',
  'sep=;\nx;u\n0;0,001\n;\n0,5;-2,5\n1;3\n;\n',
  '0 0,001\n0,5 -2,5\n1 3',
  '0\t\t0.001\n0.5\t-2.5\n 1   3',
  '0|0.001\n0.5|-2.5\n1|3',
  '"x","u"\n"0","0,001"\n"0,5", "-2,5"\n"1","3"',
  '  0.0D+00  1.0D-3\n  5.0d-01 -2.5D0\n  .1E1  +3.',
  'Run 3\n2024-01-05 12:00\nspeed 1.2\n% c = 1.2\nx u\n0 0.001 # first\n\n! more\n0.5 \u22122.5\n// last\n1\u00a03\n\x1a',
  '0 0.5 1\n0.001 -2.5 3',
  '1,3\r0.5,-2.5\r0,0.001\r',
  'u,x\n0.001,0\n-2.5,0.5\n3,1',
  ',x,u\n0,0,0.001\n1,0.5,-2.5\n2,1,3',
  '"","x","u"\n"1",0,0.001\n"2",0.5,-2.5\n"3",1,3',
  ';0;0.001\n;0.5;-2.5\n;1;3',
  ',0,1\n0,0.0,0.001\n1,0.5,-2.5\n2,1.0,3.0',
  '\t0\t1\n0\t0.0\t0.001\n1\t0.5\t-2.5\n2\t1.0\t3.0',
  '"x" "u"\n"1" 0 0.001\n"2" 0.5 -2.5\n"3" 1 3',
  '0,0.0,0.001\n1,0.5,-2.5\n2,1.0,3.0',
  '3\n0 0.001\n0.5 -2.5\n1 3',
  'u,x,\n0.001,0,0\n-2.5,0.5,1\n3,1,2',
  '3 2\n0 0.001\n0.5 -2.5\n1 3',
  'x\tv\tu\nm\tm/s\tm/s\n0\t7\t0.001\n0.5\t1\t-2.5\n1\t4\t3',
  'x,u,note\n0,0.001,start\n0.5,-2.5,\n1,3,NaN',
  'u x\n1 0.001 0\n2 -2.5 0.5\n3 3 1',
  '*****\n0 0.001\n#####\n0.5 -2.5\n1 3',
])('%j gives x and u', (text) => {
  expect(read(text)).toEqual({ x, u, warnings: [] });
});

test.each([
  '0.001\n-2.5\n3',
  'u\n0,001\n-2,5\n3',
  '2024-01-05\nt = 0.5\n1,0E-3\n-2,5E+0\n3,0E+0',
  '0.001,-2.5,3',
  '   1.0000000e-03  -2.5000000e+00   3.0000000e+00\n',
  '0,001;-2,5;3',
  '0,001\t-2,5\t3',
  '0.001\n\n-2.5\n\n3\n\n',
  ',u\n0,0.001\n1,-2.5\n2,3',
  ',0\n0,0.001\n1,-2.5\n2,3.0',
  ';0\n0;0,001\n1;-2,5\n2;3,0',
  '\tu\n0\t0.001\n1\t-2.5\n2\t3.0',
  '"x"\n"1" 0.001\n"2" -2.5\n"3" 3',
  '"wave height"\n"1" 0.001\n"3" -2.5\n"5" 3',
  '"1" 0.001\n"2" -2.5\n"3" 3',
  'A report\n""\nu\n0.001\n-2.5\n3',
  '#####\n# Run 3\n#####\n0.001\n### the trough\n-2.5\n3',
  '#####\nu\n-----\n0.001\n-2.5\n3',
  'index,u\n0,0.001\n1,-2.5\n2,3',
  'Unnamed: 0,u\n5,0.001\n7,-2.5\n9,3',
  ',Unnamed: 0,u\n0,0,0.001\n1,1,-2.5\n2,2,3',
  '(0.001+0j)\n-2.5-1e-17i\n3',
  '*****\nRun 3\n*****\n0.001\n-2.5\n3',
])('%j gives u alone', (text) => {
  expect(read(text)).toEqual({ x: undefined, u, warnings: [] });
});

test('whole numbers with commas are read where a heading, a sign or the layout tells how', () => {
  expect(read('x,u\n0,1\n1,5\n2,3')).toMatchObject({ x: [0, 1, 2], u: [1, 5, 3] });
  expect(read('0,1\n1,-5\n2,3', { length: 3 })).toMatchObject({ x: [0, 1, 2], u: [1, -5, 3] });
  expect(read('u\n0,1\n1,5\n2,3').u).toEqual([0.1, 1.5, 2.3]);
  expect(read('0,1,0,-1').u).toEqual([0, 1, 0, -1]);
});

test("Fortran's exponent of three digits needs no letter", () => {
  expect(read('0.1234-100\n1\n2').u[0]).toBe(0.1234e-100);
});

test('what may be a lost sample in a single column gets a warning', () => {
  expect(read('1\n2\n\n4\n5').warnings).toEqual([expect.stringContaining('line 3: blank lines are skipped')]);
  expect(read('about 0.5\n2\n4\n5').warnings).toEqual([
    expect.stringContaining('line 1: "about 0.5" is skipped'),
  ]);
});

test.each([
  ['x,u\n0,0.1\n1,\n2,0.3\n3,0.1', 'line 3: a cell is empty or missing'],
  ['0;1\n;2\n2;3', 'line 2: cell 1 is empty'],
  ['1\t\t2\t3', 'line 1: cell 2 is empty'],
  ['u\n1\n""\n2\n3', 'line 3: cell 1 is empty'],
  ['x,u\n0.1,\n0.2,\n0.3,', 'line 1: the heading names x and a second column'],
  ['0 1\n1 2 3\n2 3', 'line 2: there are too many cells'],
  ['A report\n""\nu\n""\n1\n2\n3', 'line 4: cell 1 is empty'],
  ['u =\n\n   1.0e-03 *\n\n   0.3\n   0.4\n   0.5', 'line 3: "1.0e-03 *" is the scale factor'],
  ['   1.0e+03 *\n\n 0.0 0.3\n 0.1 0.4\n 0.2 0.5', 'line 1: "1.0e+03 *" is the scale factor'],
  ['u\n1\n########\n2\n3', 'line 3: "########" is how a spreadsheet'],
  ['u\n########\n########\n1\n2\n3', 'line 2: "########" is how a spreadsheet'],
  ['1\n2\n3\n"###"', 'line 4: "###" is how a spreadsheet'],
  ['1 2 3 #### 5', 'line 1: cell 4 holds "####"'],
  ['####;1\n1;2\n2;3\n3;1', 'line 1: cell 1 holds "####"'],
  ['u\n*****\n*****\n1\n2\n3', 'line 2: "*****" stands where a number is missing'],
  ['**** ****\n1 2\n2 3\n3 1', 'line 1: "****" stands where a number is missing'],
  ['x,h,note\n0,0.1,start\n0.5,0.2,\n1,0.4,\n1.5,0.3,', 'line 2: this row has text after its numbers'],
  ['3\n1\n2\n5', 'line 1: 3 may be a count of the 3 values'],
  ['64\n0.1\n0.2\n0.3\n0.2\n0.1\n0.05', 'line 1: 64 may be a count of the 6 values'],
  ['0\n0.31\n0.37\n0.39', 'line 1: 0 may be the header that pandas writes'],
  ['u\n1 0.5\n2 0.7\n3 0.1', 'line 2: column 1 counts 1, 2'],
  ['0,0.5\n2,0.7\n4,0.1', 'line 1: column 1 counts 0, 2'],
  ['t,pos2,u\n0.1,2,0.5\n0.2,4,0.7\n0.3,6,0.1', 'whether x is column "t", column "pos2"'],
  ['x,u0,u\n0,2,0.5\n1,4,0.7\n2,1,0.1', 'as in "column": "u0"'],
  ['NaN\n1\n2\n3', 'line 1: cell 1 holds "NaN"'],
  ['1\n#N/A\n2\n3', 'line 2: cell 1 holds "#N/A"'],
  ['0 1\n0.5 #DIV/0!\n1 3', 'line 2: cell 2 holds "#DIV/0!"'],
  ['1\n1e999\n2', 'line 2: Infinity is not a finite number'],
  ['1\n1e99\n2', 'line 2: 1e+99 is larger than the limit'],
  ['0,abc\n1,0.2\n2,0.3\n3,0.1', 'line 1: "abc" is not a number'],
  ['abc,0.1\n1,0.2\n2,0.3\n3,0.1', 'line 1: "abc" is not a number'],
  ['O.5\n1\n2\n3', 'line 1: "O.5" is not a number'],
  ['(2) 1\n(1) 1\n0 1\n1 2\n2 3', 'line 1: "(2)" is not a number'],
  ['0 1\n1 2\n2 3\nend', 'line 4: "end" is not a number'],
  ['0,1\n1,5\n2,3', 'line 1: "0,1" is ambiguous'],
  ['0,0,0,5\n0,5,0,7\n1,0,0,2', 'line 1: "0,0,0,5" is ambiguous'],
  ['0,05,0,7,0,3', 'line 1: "0,05,0,7,0,3" is ambiguous'],
  ['0;0,5\n1;1.234\n2;0,7', 'line 2: a number has a point'],
  ['0,"1.5\n1,2.5\n2,3.5', 'line 1: each number in quotes'],
  ['0 1 2\n0.5 3 3\n1 2 1', 'line 1: there are 3 columns'],
  ['0,1,a\n1,2,b\n2,3,c', 'no line holds only numbers (line 3 holds "c")'],
  ['# x u', 'no line holds only numbers'],
  ['1\n2', 'at least 3 samples'],
  ['MATLAB 5.0 MAT-file', 'a MATLAB .mat file'],
])('%j is refused: %s', (text, cause) => {
  expect(refusal(() => read(text))).toContain(cause);
});

test.each(['*********', '-nan(ind)', '1.#INF', 'Indeterminate', 'missing', '<NA>', '-', '--', '?', '.'])(
  'a first value of %s is no heading',
  (value) => expect(refusal(() => read(`${value}\n1\n2\n3`))).toMatch(/^u0, line 1: /),
);

test.each(['3.0\n0.1\n0.2\n0.3', '0\n0.2\n0.38\n0.55'])('%j is four samples, without doubt', (text) => {
  expect(read(text)).toMatchObject({ u: { length: 4 }, warnings: [] });
});

test('too many samples are refused before any is parsed', () => {
  expect(refusal(() => read('0\n'.repeat(4 * LIMITS.samples)))).toContain('limit of 1048577 samples');
});

test('every way of saving the same numbers reads the same', () => {
  const style = fc.record({
    separator: fc.constantFrom(',', ', ', ';', '; ', '\t', ' ', '   '),
    decimalComma: fc.boolean(),
    exponent: fc.constantFrom('', 'e', 'E', 'D'),
    quotes: fc.boolean(),
    above: fc.subarray(['Wave at t = 0, in metres', '# é', '']),
    header: fc.boolean(),
    withX: fc.boolean(),
    across: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    encode: fc.constantFrom(...Object.values(ENCODINGS)),
  });
  const value = fc.integer({ min: -1e7, max: 1e7 }).map((n) => (2 * n + 1) / 2e5);
  fc.assert(
    fc.property(style, fc.array(value, { minLength: 5, maxLength: 12 }), (how, values) => {
      const grid = values.map((_, j) => (2 * j - 3) / 8);
      const cell = (number: number) => {
        const digits = how.exponent ? number.toExponential(12).replace('e', how.exponent) : number.toFixed(8);
        const marked = how.decimalComma ? digits.replace('.', ',') : digits;
        return how.quotes || (how.decimalComma && how.separator.includes(',')) ? `"${marked}"` : marked;
      };
      const columns = (how.withX ? [grid, values] : [values]).map((column) => column.map(cell));
      const rows = how.across ? columns : values.map((_, j) => columns.map((column) => column[j]));
      const header = how.header && !how.across ? [how.withX ? ['x', 'u'] : ['u']] : [];
      const lines = [...how.above, ...[...header, ...rows].map((cells) => cells.join(how.separator))];
      expect(read(how.encode(lines.join(how.lineEnd)))).toEqual({
        x: how.withX ? grid : undefined,
        u: values,
        warnings: [],
      });
    }),
    { numRuns: 1000 },
  );
});

test('any text or bytes give finite samples or a message', () => {
  const piece = fc.constantFrom(...'1|0.5|-2|1|,|;| |\t|\n|\n|\n|"|#|e|x'.split('|'));
  const content = fc.oneof(
    fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => Buffer.from(pieces.join(''))),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  );
  fc.assert(
    fc.property(content, (bytes) => {
      expect((acceptedOrRefused(() => read(bytes))?.u ?? []).every(Number.isFinite)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test('"skip" settles whether the first number is a sample', () => {
  expect(read('0\n0.31\n0.37\n0.39', { skip: 0 }).u).toEqual([0, 0.31, 0.37, 0.39]);
  for (const text of [
    '0\n0.31\n0.37\n0.39',
    '0 0.31 0.37 0.39',
    '3 6.28\n0.31\n0.37\n0.39',
    '9\n0.31 0.37 0.39',
  ])
    expect(read(text, { skip: 1 }).u).toEqual([0.31, 0.37, 0.39]);
});

test('a column that counts stays x under that name, also in a comment', () => {
  for (const header of ['x u', '# x u', '# x, u\n# made today', 'position height'])
    expect(read(`${header}\n0 0.5\n1 0.7\n2 0.1`).x).toEqual([0, 1, 2]);
});

test('variables saved one after another are no single series', () => {
  const grid = Array.from({ length: 12 }, (_, j) => j / 2);
  const wave = grid.map((value) => Math.sin(value + 1) / 2);
  const saved = (...parts: number[][]) =>
    parts.flatMap((part) => part.map((value) => value.toExponential())).join('\n');
  const three = saved(grid, wave.toReversed(), wave);
  expect(refusal(() => read(three))).toContain('3 variables');
  expect(read(three, { x: 1, column: 3 })).toMatchObject({ x: grid, u: wave });
  expect(read(three, { x: false }).u).toHaveLength(36);
  expect(refusal(() => read(saved([40], wave)))).toContain('line 1: 40 does not fit');
  expect(refusal(() => read(saved(wave, [40])))).toContain('line 13: 40 does not fit');
  expect(read(saved([40], wave), { skip: 1 }).u).toEqual(wave);
});

const sampled = (u: (x: number) => number, count = 48) =>
  Array.from({ length: count }, (_, j) => u((2 * Math.PI * j) / count));
const column = (...parts: number[][]) =>
  parts.flatMap((part) => part.map((u) => u.toExponential())).join('\n');

test.each([48, 200])('two waves of %d values without a grid are not joined', (count) => {
  const u = sampled((x) => Math.sin(x) + 0.2 * Math.sin(3 * x), count);
  for (const other of [sampled(Math.cos, count), u.map((value) => 2 * value)]) {
    expect(refusal(() => read(column(u, other)))).toMatch(/ambiguous.*"column": 1 /);
    expect(read(column(u, other), { column: 2 }).u).toEqual(other);
    expect(read(column(u, other), { x: false }).u).toEqual([...u, ...other]);
  }
});

test.each([0, 0.25, -1])('a lone %d that lies among the values of a wave is no sample of it', (time) => {
  const u = sampled((x) => Math.sin(x + 1));
  expect(refusal(() => read(column([time], u)))).toMatch(/line 1: .*ambiguous.*"skip": 1/);
  expect(refusal(() => read(column(u, [time])))).toMatch(/line 49: .*ambiguous/);
  expect(read(column([time], u), { skip: 1 }).u).toEqual(u);
});

test.each<[string, (x: number) => number]>([
  ['two periods', (x) => Math.sin(2 * x)],
  ['a peak on the first sample', (x) => Math.cosh(3 * (x - Math.PI)) / 100],
  ['a wave that is zero on one half', (x) => (x < Math.PI ? Math.sin(2 * x) : 0)],
  ['a bump behind round-off', (x) => Math.max(0, Math.sin(2 * x + Math.PI)) * Number(x < Math.PI)],
  ['a step', (x) => (x < Math.PI ? 0.5 : -0.5)],
])('%s is one wave', (_, u) => {
  for (const count of [48, 256]) expect(read(column(sampled(u, count))).u).toHaveLength(count);
});

test('a column that counts is not x under just any name, however it is spelled', () => {
  expect(refusal(() => read('point,u\n1.0,0.5\n2.0,0.7\n3.0,0.1\n4.0,0.2'))).toContain('"x": false');
});

test('a column may be named by its time', () => {
  const rows = '\n0.0,0.5\n0.5,0.7\n1.0,0.1\n1.5,0.2';
  expect(read(`x,0.25${rows}`).u).toEqual([0.5, 0.7, 0.1, 0.2]);
  expect(refusal(() => read(`,0.25${rows}`))).toContain('"skip": 1');
});

test('a column is chosen from a table of more rows than are kept', () => {
  const u = sampled(Math.sin, 600);
  const rows = u.map((value, j) => [j / 60, ...u.slice(0, 298), value].join(' '));
  expect(read(rows.join('\n'), { column: 300 })).toMatchObject({ x: u.map((_, j) => j / 60), u });
});
