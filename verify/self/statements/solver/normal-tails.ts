import { range } from '#arrays';
import { atMost, type Measurement, repeats } from '#harness';
import { defineOwnCheck } from '#self/context';
import { countBound } from '#self/references/binomial-tails';
import { LIMITS } from '#text/limits';

/** Ranges of a standard normal Z with their chances, from erfc. */
const RANGES = [
  { name: 'Z > 3', from: 3, to: Infinity, chance: 1.349898031630096e-3 },
  { name: 'Z < −3', from: -Infinity, to: -3, chance: 1.349898031630096e-3 },
  { name: 'Z > 4', from: 4, to: Infinity, chance: 3.167124183311992e-5 },
  { name: 'Z < −4', from: -Infinity, to: -4, chance: 3.167124183311992e-5 },
  { name: 'Z > 4.4', from: 4.4, to: Infinity, chance: 5.412543907703858e-6 },
  { name: '|Z| < 0.001', from: -0.001, to: 0.001, chance: 7.978844278221252e-4 },
];

const BLOCK = 10_000;

export default defineOwnCheck({
  title: 'Rare draws are as rare as they should be, and far streams differ',
  kind: 'statistical',
  claim: String.raw`The increments fall beyond $3$, $4$ and $4.4$ standard deviations, and close to zero, as often as normal ones. Paths and seeds that differ in a single high bit share no draw.`,
  run({ solver, seed, sized }) {
    const draws = sized(2, 16) * 1e6;
    const block = new Float64Array(BLOCK);
    const rare: number[] = [];
    for (let path = 0; path < draws / BLOCK; path++) {
      solver.brownianPath(seed, path).next(1, block);
      for (let j = 0; j < BLOCK; j++)
        if (Math.abs(block[j]) > 3 || Math.abs(block[j]) < 0.001) rare.push(block[j]);
    }
    const countIn = (values: number[], { from, to }: (typeof RANGES)[number]): number =>
      values.filter((z) => z > from && z < to).length;
    const counts = RANGES.map((part): Measurement => ({
      quantity: `draws with ${part.name}`,
      value: countIn(rare, part),
      bound: countBound(draws, part.chance, RANGES.length),
      samples: draws,
      detects: `a tail that is cut at ${sized(4, 4.4)} standard deviations`,
    }));

    const keys = [
      ...range(Math.ceil(Math.log2(LIMITS.paths))).map((bit) => [5, 2 ** bit]),
      ...range(50).map((bit) => [5 + 2 ** (bit + 3), 0]),
      [5, 0],
      [0, 0],
      [1, 23],
      [12, 3],
      [LIMITS.seed, 0],
      [LIMITS.seed - 1, 0],
    ];
    const far = new Float64Array(8 * keys.length);
    keys.forEach(([key, path], j) => solver.brownianPath(key, path).next(1, far.subarray(8 * j, 8 * j + 8)));
    const distinct = atMost(0, 'two of so few doubles agree by chance less than once in 1e9 runs');
    return {
      inputs: { draws, 'far streams': keys.length },
      measurements: [
        ...counts,
        {
          quantity: 'draws that far streams share',
          value: repeats(far.sort()),
          bound: distinct,
          samples: far.length,
        },
      ],
      controls: [
        {
          wrong: 'draws clipped at 4',
          value: countIn(
            rare.map((z) => Math.min(z, 4)),
            RANGES[2],
          ),
          bound: counts[2].bound,
        },
      ],
    };
  },
});
