import { range } from '#arrays';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison } from '#self/references/agreement';
import { readerOf } from '#self/references/reading';
import { generatedTable } from '#self/references/generated-tables';
import {
  type Grid,
  samplesOn,
  WAVE,
  npyFile,
  NUMPY_TYPES,
  rows,
  SAMPLE_FORMS,
  type Sampled,
} from '#self/references/sample-files';

const GRIDS: readonly Grid[] = [
  { length: 7, origin: -3.5, intervals: 45, repeatsEnd: false },
  { length: 3 * Math.PI, origin: 1.25, intervals: 32, repeatsEnd: true },
];

/** For each NumPy type, a value that would be misread if its sign or its number of bytes were taken wrongly. */
const SIZES: Readonly<Record<string, number>> = {
  f8: -0.1,
  f4: -0.375,
  i8: -(2 ** 40),
  i4: -70_000,
  i2: -300,
  i1: -100,
  u8: 2 ** 63,
  u4: 3e9,
  u2: 40_000,
  u1: 200,
};

export default defineOwnCheck({
  title: 'Samples give the wave that was sampled',
  kind: 'round-off',
  claim:
    'A trigonometric polynomial is sampled and written in every form that the manual lists, with and without the repeated end. Its coefficients, period and origin are read back, without a warning.',
  async run({ commands, sized }) {
    const read = readerOf(commands);
    const comparison = (
      name: string,
      content: unknown,
      right: object,
      stated: object = {},
      repeatsEnd?: boolean,
    ): Comparison => ({
      name,
      found: read(
        { modes: 3, dt: 1, ...stated, initial: { file: 'u.dat', repeatsEnd } },
        { 'u.dat': content },
      ),
      right,
    });
    const waveOn = ({ length, origin }: Grid): object => ({ length, origin, mean: 0, ...WAVE, warnings: [] });
    const forms = GRIDS.slice(0, sized(1, 2)).flatMap((grid) => {
      const domain = { length: grid.length, origin: grid.origin };
      const [samples, ends] = [samplesOn(grid), grid.repeatsEnd ? 'both ends' : 'one end'];
      return [
        ...SAMPLE_FORMS.map(({ name, write, lacksX }) =>
          comparison(`${name} and ${ends}`, write(samples), waveOn(grid), lacksX && domain),
        ),
        comparison(`a stated domain and ${ends}`, SAMPLE_FORMS[0].write(samples), waveOn(grid), domain),
      ];
    });
    const tables = range(sized(10, 200))
      .map(generatedTable)
      .map(({ name, text, grid }) => comparison(name, text, waveOn(grid)));
    const types = NUMPY_TYPES.map((type) => {
      const size = SIZES[type.slice(1)];
      const wave = { mean: size / 4, cos: { 0: size / 2, 1: size / 4 } };
      return comparison(`.npy of type ${type}`, npyFile(type, '4,', [size, 0, 0, 0]), wave, {}, false);
    });

    const odd = { length: 7.654321987, origin: 0.123456789, intervals: 37, repeatsEnd: false };
    const hump = (count: number): Sampled => ({
      x: range(count).map((j) => j * 0.625 - 20),
      u: range(count).map((j) => (Math.abs(j - 32) === 1 ? 0.5 : Number(j === 32))),
    });
    const [both, alone] = [rows((x, u) => `${x},${u}`, 'x,u\n'), rows((_, u) => u.toFixed(2), 'u\n')];
    const ends = [
      comparison('a period that is no round number', both(samplesOn(odd)), waveOn(odd)),
      ...[{ length: odd.length }, {}].map((stated) =>
        comparison(
          'a stated origin beside a rounded x',
          SAMPLE_FORMS[4].write(samplesOn(odd)),
          { ...stated, origin: odd.origin },
          { ...stated, origin: odd.origin },
        ),
      ),
      comparison('flat ends, both in x', both(hump(65)), { length: 40, mean: 2 / 64 }),
      comparison('flat ends, one in x', both(hump(64)), { length: 40, mean: 2 / 64 }),
      comparison('flat ends and 65 samples', alone(hump(65)), { mean: 2 / 64, warnings: { 0: /ambiguous/ } }),
      comparison('flat ends and 62 samples', alone(hump(62)), { mean: 2 / 62 }),
      comparison('flat ends, said not to repeat', alone(hump(65)), { mean: 2 / 65 }, {}, false),
      comparison('flat ends, said to repeat', alone(hump(62)), { mean: 2 / 61 }, {}, true),
      comparison('five samples with equal ends', 'u\n1.5\n2.5\n0.5\n-0.5\n1.5\n', { mean: 1 }),
      comparison('a ramp', alone({ x: range(32), u: range(32).map((j) => j / 4) }), {
        warnings: { 0: /not periodic/ },
      }),
    ];

    // Squares of indices pass 2³¹ at 46341 and 2³² at 65536, and a list of 2¹⁷ is too long to be a call's arguments.
    const [many, most] = [sized(1501, 5001), sized(4001, 131_073)].map((intervals) => ({
      ...GRIDS[0],
      intervals,
    }));
    const long = [
      comparison(`${many.intervals} lines`, both(samplesOn(many)), waveOn(many)),
      comparison(`${most.intervals} values`, npyFile('<f8', `${most.intervals},`, samplesOn(most).u), {
        ...WAVE,
        warnings: [],
      }),
    ];
    const shifted = { ...samplesOn(GRIDS[0]), x: samplesOn(GRIDS[0]).x.map((x) => x * (1 + 1e-6)) };
    return {
      inputs: { forms: SAMPLE_FORMS.length, 'most samples': most.intervals },
      measurements: [
        await agreement('forms of a file', [...forms, ...tables, ...types]),
        await agreement('the ends of the period', ends),
        await agreement('long files', long),
      ],
      controls: [
        nearMiss(
          'x stretched by one part in a million',
          await comparison('', both(shifted), {}).found(),
          waveOn(GRIDS[0]),
        ),
      ],
    };
  },
});
