import { greatest } from '#arrays';
import { atMost } from '#harness';
import { defineOwnCheck } from '#self/context';
import { NOISY_WAVES } from '#self/references/breaking-problems';
import { plainBreaking } from '#self/references/plain-breaking';
import { breakingOf } from '#studies/breaking/breaking-of';

const COVERED = atMost(1, 'the error bar has to cover the distance to a far more accurate solution');

export default defineOwnCheck({
  title: 'Noisy characteristics are right on other periods, with either splitting',
  kind: 'observed',
  claim: String.raw`On periods other than $2\pi$, a noisy path breaks when a second solver along characteristics says, which finds the pressure by Fourier series and forms the noise itself.`,
  run({ solver }) {
    const misses = (factor: number): number[] =>
      truths.map(({ meaning, time }) => {
        const { initial, sigma, splitting, endTime, steps, seed } = meaning;
        const problem = {
          initial,
          splitting,
          sigma: sigma.map((σ) => factor * σ),
          dt: endTime / steps,
          steps,
        };
        const fate = breakingOf(solver, problem, () => solver.brownianPath(seed, 0));
        return fate.broke ? Math.abs(fate.time - time) / fate.timeError : NaN;
      });
    // Three times as long, so that every path breaks.
    const truths = NOISY_WAVES.map(({ meaning: { endTime, steps, ...rest } }) => {
      const meaning = { ...rest, endTime: 3 * endTime, steps: 3 * steps };
      return { meaning, time: plainBreaking(meaning, 0)?.time ?? NaN };
    });
    return {
      inputs: Object.fromEntries(NOISY_WAVES.map(({ name }, index) => [`wave ${index + 1}`, name])),
      measurements: [
        {
          quantity: "|time − the second solver's| / timeError",
          value: greatest(misses(1)),
          bound: COVERED,
          samples: truths.length,
        },
      ],
      controls: [{ wrong: 'noise too strong by 0.1%', value: greatest(misses(1.001)), bound: COVERED }],
    };
  },
});
