import { range } from '#arrays';
import { defineOwnCheck } from '#self/context';
import { agreement } from '#self/references/agreement';
import { countBound } from '#self/references/binomial-tails';
import { estimate } from '#runs/estimates/sample-mean';

/** With two paths the score is Student's t with one degree of freedom, which lies within ±1 half of the time. */
const PATHS = 2;

/** The noise is so weak that |U|² is linear in it, and so normal, up to one part in a million. */
const PROBLEM = {
  length: 5,
  modes: 2,
  dt: 0.1,
  endTime: 0.2,
  initial: { sin: [1, 0.3] },
  noise: { amplitude: 1e-6, modes: 2 },
};

export default defineOwnCheck({
  title: 'Standard errors cover the truth as often as they should',
  kind: 'statistical',
  claim: String.raw`Over many seeds, the mean of $\|U\|^2_{H^1}$ that simulate reports for two paths lies within one standard error of the energy law's value half of the time.`,
  async run({ commands, seed, sized }) {
    const runs = sized(150, 400);
    const scores: number[] = [];
    for (const index of range(runs)) {
      const options = { paths: PATHS, seed: seed * runs + index, outputs: 1, snapshots: 1, threads: 1 };
      const { mean, expected, standardError } = (await commands.simulate(PROBLEM, options)).h1NormSquared;
      scores.push(Math.abs(mean - expected) / (standardError ?? NaN));
    }
    const covered = (width: number): number => scores.filter((score) => score <= width).length;
    const bound = countBound(runs, 1 / 2);
    const factor = sized(10, 2.5);
    return {
      inputs: { runs, paths: PATHS },
      measurements: [
        {
          quantity: 'runs whose bar covers the truth',
          value: covered(1),
          bound,
          samples: runs,
          detects: `standard errors that are off by a factor of ${factor}`,
        },
        // The deviations are −2, −1 and 3, so the sample variance is 14/2.
        await agreement('the mean of three numbers', [
          {
            name: '1, 2 and 6',
            found: () => estimate([1, 2, 6]),
            right: { mean: 3, standardError: Math.sqrt(7 / 3) },
          },
        ]),
      ],
      controls: [{ wrong: `standard errors ${factor} times too small`, value: covered(1 / factor), bound }],
    };
  },
});
