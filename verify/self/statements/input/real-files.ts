import { readdirSync } from 'node:fs';
import { packagePath } from '#package';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, refusal, type Comparison } from '#self/references/agreement';
import { readerOf } from '#self/references/reading';

const FOLDER = packagePath('fixtures', 'samples');

const profile = (factor: number): object => ({
  length: 2 * Math.PI,
  origin: 0,
  cos: [0, 0, 0],
  sin: [0.4, 0.2, -0.1].map((b) => factor * b),
  warnings: [],
});

/** These files can be read in two ways. Beside each are the keys of the problem file that choose the right one. */
const AMBIGUOUS: Readonly<Record<string, object>> = {
  'pandas-row-numbers.csv': { x: false },
  'pandas-one-row-no-index.csv': { x: false },
  'numpy-choose.npz': { variable: 'height' },
  'octave-joined.txt': { x: 1 },
};

/** Keys that choose a second series, which is twice the first. */
const DOUBLED: Readonly<Record<string, object>> = {
  'numpy-columns.txt.gz': { column: 'v' },
  'r-columns.csv.gz': { column: 3 },
  'numpy-choose.npz': { variable: 'speed', x: 'x' },
};

/** R writes seven digits. */
const ROUNDED = 'r-bare-zero.txt';

export default defineOwnCheck({
  title: 'Files from real programs give their wave',
  kind: 'round-off',
  claim:
    "NumPy, pandas, SciPy, Octave, R and Fortran each wrote samples of the paper's trigonometric profile in their usual ways. Every file gives that profile, or is refused until a key says how to read it.",
  async run({ commands }) {
    const read = readerOf(commands);
    const reading = (name: string, keys: object = {}, stated: object = {}): (() => Promise<object>) =>
      read({ modes: 3, dt: 1, ...stated, initial: { file: `${FOLDER}/${name}`, removeMean: true, ...keys } });
    const names = readdirSync(FOLDER).filter((name) => name.includes('-') && name !== ROUNDED);
    const comparisons: Comparison[] = [
      ...names.map((name) => ({ name, found: reading(name, AMBIGUOUS[name]), right: profile(1) })),
      ...Object.keys(AMBIGUOUS).map((name) => refusal(`${name} and no key`, reading(name), 'InputError')),
      ...Object.entries(DOUBLED).map(([name, keys]) => ({
        name: `the second series of ${name}`,
        found: reading(name, keys),
        right: profile(2),
      })),
      ...[2 * Math.PI, 16].map((length) => ({
        name: `row numbers and a length of ${length}`,
        found: reading('pandas-row-numbers.csv', {}, { length }),
        right: { ...profile(1), length },
      })),
    ];
    return {
      inputs: { files: names.length },
      measurements: [await agreement('the wave that is read', comparisons)],
      controls: [nearMiss('samples with seven digits', await reading(ROUNDED)(), profile(1))],
    };
  },
});
