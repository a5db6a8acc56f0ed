// Files that hold more than x and u. Octave wrote those in workspaces/.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import AdmZip from 'adm-zip';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '#arrays';
import { parseSamples } from '#problem/samples/sample-file';
import type { Choices, Samples } from '#problem/samples/table';
import { npyFile } from '#self/references/sample-files';
import { acceptedOrRefused, refusal } from '#test/input';

const x = range(8).map((j) => (j * 10) / 8);
const u = x.map((at) => 0.3 * Math.sin((2 * Math.PI * at) / 10));

const saved = (name: string) => readFileSync(new URL(`workspaces/${name}`, import.meta.url));
const read = (bytes: Buffer, choices: Choices = {}) =>
  parseSamples(bytes, 'u0', (warning) => expect.unreachable(warning), choices);
const npy = (...rows: number[][]) => npyFile('<f8', `${rows.length}, ${rows[0].length}`, rows.flat());

function expectWave(samples: Samples, grid: number[] | undefined, wave = u) {
  expect(samples.u).toEqual(wave.map((value) => expect.closeTo(value, 14)));
  expect(samples.x).toEqual(grid);
}

describe.each(['txt.gz', 'mat'])('in a .%s file', (type) => {
  test.each([
    ['struct-beside', {}, undefined],
    ['struct-beside', { x: 'old.x' }, x.map((at) => at / 10)],
    ['struct-and-time', {}, x],
    ['struct-and-array', { variable: 'run.u' }, x],
    ['struct-and-array', { variable: 'u', x: 'x' }, x],
    ['structs', { variable: 'runs(2).u' }, x],
    ['cells', {}, undefined],
    ['settings', {}, x],
    ['everything', {}, x],
    ['snapshots', { variable: 'U', column: 1 }, x],
    ['snapshots', { variable: 'V', column: 1 }, x],
    ['snapshots', { variable: 'U', column: 1, x: false as const }, undefined],
    ['meshgrid', { along: 'columns' as const, column: 1, length: 10 }, undefined],
  ])('%s with %j gives the wave', (name, choices, grid) =>
    expectWave(read(saved(`${name}.${type}`), choices), grid),
  );

  test.each([
    ['struct-and-array', {}, 'any of the variables "run.u", "other"'],
    [
      'struct-and-array',
      { variable: 'run' },
      'It is a struct. Name a part of it inside "initial", as in "variable": "run.u"',
    ],
    ['structs', {}, '"runs(1).u", "runs(2).u"'],
    ['sparse', {}, '"thin" (a sparse matrix)'],
    ['sparse', { variable: 'thin' }, 'Save full('],
    ['meshgrid', { along: 'columns' as const, column: 1 }, '"X" may give the period'],
    ['settings', { along: 'rows' as const }, 'is a vector'],
  ])('%s with %j is refused', (name, choices, cause) => {
    expect(refusal(() => read(saved(`${name}.${type}`), choices))).toContain(cause);
  });
});

test('what a function handle has captured is no variable', () =>
  expectWave(read(saved('handle.txt.gz')), undefined));

test('version 4 of .mat is read, and an early HDF5 .mat is named', () => {
  expectWave(read(saved('version-4.mat')), x);
  expect(refusal(() => read(saved('version-4.mat').subarray(0, -1)))).toContain('cut short');
  expect(refusal(() => read(Buffer.from('MATLAB 7.0 MAT-file')))).toMatch(/HDF5.*Save it with -v7/);
});

test.each(['appended.txt', 'appended.mat'])('either u of %s can be chosen', (name) => {
  for (const choices of [{}, { variable: 'u' }])
    expect(refusal(() => read(saved(name), choices))).toMatch(
      /"u" was saved more than once.*"variable": "u#1"/,
    );
  expectWave(read(saved(name), { variable: 'u#1' }), x);
  expectWave(
    read(saved(name), { variable: 'u#2' }),
    x,
    u.map((value) => 2 * value),
  );
});

test('several arrays in one .npy are its variables', () => {
  expectWave(read(Buffer.concat([npy(x), npy(u)])), x);
  const twice = Buffer.concat([npy(u.toReversed()), npy(u)]);
  expect(refusal(() => read(twice))).toContain('several arrays');
  expectWave(read(twice, { variable: 'arr_1' }), undefined);
});

test('the first of two waves in a .npz is not taken for x', () => {
  const archive = new AdmZip();
  archive.addFile('x.npy', npy(x));
  archive.addFile('u.npy', npy(u.toReversed(), u));
  expect(refusal(() => read(archive.toBuffer()))).toContain('u may be row 1, row 2');
  expectWave(read(archive.toBuffer(), { column: 2 }), x);
});

test('a wave called T is not taken for time', () => {
  const archive = new AdmZip();
  for (const [name, values] of Object.entries({ x, T: u, t: [0, 1, 2] }))
    archive.addFile(`${name}.npy`, npy(values));
  expectWave(read(archive.toBuffer()), x);
});

test('zeros between and after the parts of a gzip file lose nothing', () => {
  const lines = x.map((at, j) => `${at} ${u[j]}\n`);
  const parts = [lines.slice(0, 5), lines.slice(5)].map((part) => gzipSync(part.join('')));
  for (const zeros of [1, 2, 512, 40_000])
    expectWave(read(Buffer.concat(parts.flatMap((part) => [part, Buffer.alloc(zeros)]))), x);
  expect(refusal(() => read(gzipSync(`${lines.join('')}\0\0\0`)))).toContain('followed by zero bytes');
});

describe('100 snapshots of 32 samples, without x', () => {
  const snapshots = (duration: number) =>
    range(100).map((k) => range(32).map((j) => Math.sin((2 * Math.PI * j) / 32 - (duration * k) / 100)));
  const rows = snapshots(1);
  const turned = (matrix: number[][]) => matrix[0].map((_, j) => matrix.map((row) => row[j]));
  const timed = rows.map((row, k) => [3 + k / 100, ...row]);
  const csv = (...matrix: number[][]) => Buffer.from(matrix.join('\n'));

  describe.each([npy, csv])('form %#', (write) => {
    test.each([
      [{ along: 'rows' as const }, '"along": "rows" if', rows],
      [{ along: 'columns' as const }, '"along": "columns" if', turned(rows)],
      [{ along: 'rows' as const, skip: 1 }, '"along": "rows" and "skip": 1 if', timed],
      [{ along: 'columns' as const, skip: 1 }, '"along": "columns" and "skip": 1 if', turned(timed)],
    ])('the advice is %j, and it gives the wave', (keys, advice, matrix) => {
      for (const choices of [{}, { column: 1, x: false as const }])
        expect(refusal(() => read(write(...matrix), choices))).toContain(advice);
      expectWave(read(write(...matrix), { ...keys, column: 7 }), undefined, rows[6]);
    });
  });

  test('a matrix that is periodic in time too gets a warning', () => {
    const warnings: string[] = [];
    parseSamples(npy(...snapshots(2 * Math.PI)), 'u0', (text) => warnings.push(text), { column: 1 });
    expect(warnings).toEqual([expect.stringContaining('periodic both ways')]);
  });
});

test.each(['version-4.mat', 'appended.txt', 'structs.mat'])(
  '%s, damaged or cut, is read or refused, never a crash',
  (name) => {
    const whole = saved(name);
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
        for (const bytes of [Buffer.from(whole).fill(byte, at, at + 1), whole.subarray(0, at)])
          expect(
            acceptedOrRefused(() => parseSamples(bytes, 'u0', () => {}))?.u.length ?? 8,
          ).toBeLessThanOrEqual(8);
      }),
    );
  },
);
