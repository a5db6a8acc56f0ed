import { describe, expect, test } from 'vitest';
import { problemFrom } from '#problem/read-problem';
import { fromSeries, maxNorm, minus } from '#spectral';
import { refusal } from '#test/input';

const PROFILE = fromSeries(2 * Math.PI, { sin: [0.4, 0.2, -0.1] });

function load(file: string, initial: object = {}, keys: object = {}) {
  let account = '';
  const loaded = problemFrom(
    { endTime: 1, modes: 8, ...keys, initial: { file, removeMean: true, ...initial } },
    { directory: 'fixtures/samples', onSamplesRead: (sentence) => (account = sentence) },
  );
  return { ...loaded, account };
}

function expectProfile({ problem, warnings, account }: ReturnType<typeof load>, tolerance = 1e-14) {
  expect(problem).toMatchObject({ origin: 0, initial: { length: 2 * Math.PI } });
  expect(maxNorm(minus(problem.initial, PROFILE))).toBeLessThan(tolerance);
  expect(warnings).toEqual([]);
  expect(account).toMatch(/^Read 16 samples from .* The period is 6.283185307, from x = 0/);
}

test.each([
  'numpy-bare-zero.txt',
  'numpy-columns.txt.gz',
  'numpy-complex.npy',
  'numpy-complex.txt',
  'numpy-unnamed.npz',
  'numpy-x-u.npz',
  'octave-bare-zero.csv',
  'octave-complex.txt',
  'octave-range.txt.gz',
  'octave-v6.mat',
  'octave-v7.mat',
  'octave-x-u.txt',
  'pandas-header-0-1.csv',
  'pandas-header-0.csv',
  'pandas-index.csv',
  'pandas-one-row-no-header.csv',
  'pandas-one-row.csv',
  'pandas-text-columns.csv',
  'pandas-two-rows.csv',
  'r-columns.csv.gz',
  'r-one-row.csv',
  'r-one-row.txt',
  'r-text-column.txt',
  'r-vector.csv',
  'scipy-complex.mat',
  'scipy-x-u.mat',
  'fortran-count.txt',
  'fortran-count-x-u.txt',
  'fortran-count-row.txt',
])('%s gives the profile', (file) => expectProfile(load(file)));

test("R's seven digits give the profile to seven digits", () => expectProfile(load('r-bare-zero.txt'), 1e-7));

describe.each([
  ['pandas-row-numbers.csv', '"x": false', { x: false }],
  ['pandas-one-row-no-index.csv', '"x": false', { x: false }],
  ['numpy-choose.npz', '"variable": "height"', { variable: 'height' }],
  ['octave-joined.txt', '"x": 1', { x: 1 }],
])('%s', (file, advice, keys) => {
  test(`is refused, naming ${advice}`, () => expect(refusal(() => load(file))).toContain(advice));
  test('gives the profile with that key', () => expectProfile(load(file, keys)));
});

test('a stated length tells row numbers from x', () => {
  expectProfile(load('pandas-row-numbers.csv', {}, { length: '2*pi' }));
  expect(load('pandas-row-numbers.csv', {}, { length: 16 }).problem.initial.length).toBe(16);
  expect(load('pandas-row-numbers.csv', { x: 1 }).problem.initial.length).toBe(16);
});

test.each([
  ['numpy-columns.txt.gz', { column: 'v' }, 'column "v"'],
  ['r-columns.csv.gz', { column: 3 }, 'column "v"'],
  ['numpy-choose.npz', { variable: 'speed', x: 'x' }, 'variable "speed"'],
])('in %s, %j chooses twice the profile, and says so', (file, keys, part) => {
  const { problem, account } = load(file, keys);
  expect(maxNorm(minus(minus(problem.initial, PROFILE), PROFILE))).toBeLessThan(1e-14);
  expect(account).toContain(part);
});

test.each([
  ['numpy-choose.npz', { variable: 'hieght' }, 'Did you mean "height"?'],
  ['numpy-choose.npz', { variable: 'note' }, '"note" is not a plain array of numbers'],
  ['scipy-x-u.mat', { variable: 'about' }, '"about" is not a plain array of numbers'],
  ['numpy-x-u.npz', { skip: 1 }, '"skip" applies only to a table in plain text'],
  ['r-vector.csv', { variable: 'u' }, 'the file has no variables'],
  ['r-columns.csv.gz', { column: 9 }, '"column" is 9, and the file has column "x", column "v", column "u"'],
  ['r-columns.csv.gz', { column: 'x', x: 'x' }, 'both mean column "x"'],
  ['pandas-text-columns.csv', { column: 'gap' }, 'no values under that name'],
])('%s with %j is refused', (file, keys, cause) => {
  expect(refusal(() => load(file, keys))).toContain(cause);
});
