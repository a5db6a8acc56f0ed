import { greatest, range, total } from '#arrays';
import { namedTableau } from '#galerkin';
import { atMost, between } from '#harness';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss } from '#self/references/agreement';
import { initialState, MIDPOINT } from '#self/references/awkward-problems';
import { type Meaning, plainPath } from '#self/references/plain-scheme';
import { withProblemFile } from '#self/references/scratch-folder';
import { showing } from '#self/references/written-forms';
import type { Convergence } from '#spec/schemas/convergence';
import { type Field, l2Norm, minus } from '#spectral';
import { convergenceText } from '#studies/converge/convergence-text';

const SERIES = { mean: 0.2, cos: [0.1, 0, 0, 0, 0.002], sin: [0.4, 0.1] };
const [N, STEPS, TOLERANCE] = [4, 4, 2e-5];
const PROBLEM = {
  length: 7.3,
  origin: -2.1,
  modes: N,
  dt: 0.1,
  endTime: 0.4,
  initial: SERIES,
  method: 'rk4',
};
const NOISE = { splitting: 'strang', sigma: [0.3, -0.2], paths: 2, seed: 8 } as const;

const WITHIN_TWO = between(1 / 2, 2, 'the manual promises a factor of three, and this wave is smooth');

function endOf(modes: number, steps: number, changes: Partial<Meaning> = {}, path: number = 0): Field {
  const quiet = {
    origin: 0,
    endTime: 0.4,
    method: MIDPOINT,
    splitting: 'lie',
    sigma: [],
    paths: 1,
    seed: 1,
  } as const;
  return plainPath({ ...quiet, initial: initialState(7.3, modes, SERIES), steps, ...changes }, path)[steps];
}

const distance = (u: Field, v: Field): number => l2Norm(minus(u, v));
const gapsOf = (ends: Field[]): { gap: number }[] =>
  ends.slice(1).map((fine, k) => ({ gap: distance(ends[k], fine) }));

export default defineOwnCheck({
  title: 'converge says how far the limit is',
  kind: 'observed',
  claim:
    'The gaps between refinements are those of the scheme written out a second time. The errors are within a factor of two of the distance from far finer runs, the intervals cover the known orders, and what is said to be needed is enough.',
  async run({ commands }) {
    const ask = (changes: object): Promise<Convergence> =>
      withProblemFile({ 'problem.json': { ...PROBLEM, ...changes } }, (file) =>
        commands.converge(file, { method: 'midpoint', tolerance: TOLERANCE, threads: 1 }),
      );
    const { sigma, ...others } = NOISE;
    const [quiet, noisy] = [await ask({}), await ask({ ...others, noise: { sigma } })];

    const inTime = range(4).map((k) => endOf(N, STEPS * 2 ** k));
    // Its reference runs take gauss3 with half the step, which is short enough here.
    const inModes = range(3).map((k) => endOf(N * 2 ** k, 2 * STEPS, { method: namedTableau('gauss3') }));
    const right = { size: l2Norm(inTime[0]), inTime: gapsOf(inTime), inModes: gapsOf(inModes) };
    const noisySize = Math.sqrt(
      total(range(NOISE.paths).map((path) => l2Norm(endOf(N, STEPS, NOISE, path)) ** 2)) / NOISE.paths,
    );
    const { error, strongOrder, needs } = quiet;
    const text = showing([
      [0.1, 6],
      [error.time ?? NaN, 2],
      [N, 6],
      [error.modes ?? NaN, 2],
      [strongOrder.estimate ?? NaN, 2],
      [needs?.dt ?? NaN, 12],
      [needs?.modes ?? NaN, 6],
    ]);

    const rk4 = {
      a: [
        [0, 0, 0, 0],
        [1 / 2, 0, 0, 0],
        [0, 1 / 2, 0, 0],
        [0, 0, 1, 0],
      ],
      b: [1 / 6, 1 / 3, 1 / 3, 1 / 6],
    };
    const limitAt = (modes: number): Field => endOf(modes, 8 * STEPS, { method: rk4 });
    const [ofOwnModes, limit] = [limitAt(N), limitAt(6 * N)];
    const needed = endOf(needs?.modes ?? N, Math.round(0.4 / (needs?.dt ?? 0.1)));
    const outside = ({ estimate, lower, upper }: Convergence['strongOrder'], order: number): number =>
      Math.abs((estimate ?? NaN) - order) / (((upper ?? NaN) - (lower ?? NaN)) / 2);
    return {
      inputs: { N, steps: STEPS, tolerance: TOLERANCE, 'the noisy run': "Strang's splitting, 2 paths" },
      measurements: [
        await agreement('the gaps, the size and the printed lines', [
          {
            name: 'no noise',
            found: () => ({ ...quiet, text: convergenceText(quiet) }),
            right: { ...right, text },
          },
          { name: 'noise', found: () => noisy, right: { size: noisySize } },
        ]),
        {
          quantity: 'the error in time, over the true one',
          value: (error.time ?? NaN) / distance(inTime[0], ofOwnModes),
          bound: WITHIN_TWO,
          samples: 1,
        },
        {
          quantity: 'the error in N, over the true one',
          value: (error.modes ?? NaN) / distance(ofOwnModes, limit),
          bound: WITHIN_TWO,
          samples: 1,
        },
        {
          quantity: 'the true error with the dt and N that are said to be needed',
          value: distance(needed, limit),
          bound: atMost(TOLERANCE, 'the tolerance'),
          samples: 1,
        },
        {
          quantity: '|order − true order| / half the interval',
          value: greatest([outside(strongOrder, 2), outside(noisy.strongOrder, 1) / 2.5]),
          bound: atMost(
            1,
            'without noise the interval has to cover the order 2; with noise it is a 95% interval round the order 1, and is widened to five standard errors',
          ),
          samples: 2,
        },
      ],
      controls: [
        nearMiss(
          'gaps in N taken with the midpoint rule',
          gapsOf(range(3).map((k) => endOf(N * 2 ** k, 2 * STEPS))),
          right.inModes,
        ),
      ],
    };
  },
});
