import { greatest, range } from '#arrays';
import { paperSigma, type Scheme, Trajectory } from '#galerkin';
import { roundOff } from '#harness';
import { defineCheck, PAPER_LENGTH, stepOfStiffness, trigonometricProfile } from '#paper';
import type { Solver } from '#solver';
import { inline } from '#spec/formulas/index';
import { fromSeries, maxNorm, meanOf, plus, withModes } from '#spectral';

const STEPS = 20;
const MOST_MODES = 341;

const bound = roundOff(1, 'neither the drift nor the noise has a mean, so nothing is ever added to it');

function withMean(mean: number): Scheme {
  const initial = plus(trigonometricProfile(21), fromSeries(PAPER_LENGTH, { mean }));
  return { initial, dt: 0.02, sigma: paperSigma(PAPER_LENGTH, 1) };
}

/** The user's scheme, cut to a size and a step at which it is cheap. */
function bounded(scheme: Scheme): Scheme {
  const initial = withModes(scheme.initial, Math.min(scheme.initial.modes, MOST_MODES));
  return { ...scheme, initial, dt: Math.min(scheme.dt, stepOfStiffness(initial, 0.5)) };
}

function changeOfMean(solver: Solver, scheme: Scheme, seed: number): number {
  const trajectory = new Trajectory(solver, scheme, solver.brownianPath(seed, 0));
  const means = range(STEPS).map(() => meanOf(trajectory.advance().state()));
  const change = greatest(means.map((mean) => Math.abs(mean - meanOf(scheme.initial))));
  return change / (maxNorm(scheme.initial) || 1);
}

export default defineCheck({
  title: 'The solver keeps the mean',
  kind: 'round-off',
  claim: `On every path and at every step ${inline('meanKept')}, whether the mean is zero or not.`,
  run({ solver, seed, problem }) {
    const schemes = [withMean(0), withMean(0.3), ...(problem ? [bounded(problem)] : [])];
    const noiseWithMean: Solver['noiseOperator'] = (space, sigma) => {
      const noise = solver.noiseOperator(space, sigma);
      return {
        modes: noise.modes,
        apply(increments, out) {
          noise.apply(increments, out);
          out[0] = 1e-9 * increments[0];
        },
      };
    };
    return {
      inputs: {
        data: `the trigonometric profile with the means 0 and 0.3${problem ? ", and the problem's own" : ''}`,
        steps: STEPS,
      },
      measurements: [
        {
          quantity: 'greatest change of the mean, relative to max|u₀|',
          value: greatest(schemes.map((scheme) => changeOfMean(solver, scheme, seed))),
          bound,
          samples: STEPS * schemes.length,
          diagnosis: 'The drift or the noise moves the mean, or a step removes it.',
        },
      ],
      controls: [
        {
          wrong: 'noise with a mean of one part in 10⁹',
          value: changeOfMean({ ...solver, noiseOperator: noiseWithMean }, withMean(0.3), seed),
          bound,
        },
      ],
    };
  },
});
