import { type FormulaBook } from '#algebra';
import { greatest, range } from '#arrays';
import { paperSigma, type Scheme, Trajectory } from '#galerkin';
import { roundOff } from '#harness';
import { stepOfStiffness } from '#paper/cases/generated-states';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import type { Solver } from '#solver';
import { inline } from '#spec/formulas/index';
import { fromSeries, maxNorm, minus, plus, withModes } from '#spectral';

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

/** The change of the state since the start takes the place of uₜ. */
function changeOfMean(formulas: FormulaBook, solver: Solver, scheme: Scheme, seed: number): number {
  const { initial } = scheme;
  const trajectory = new Trajectory(solver, scheme, solver.brownianPath(seed, 0));
  const changes = range(STEPS).map(() => minus(trajectory.advance().state(), initial));
  return greatest(
    changes.map((u_t) => formulas.excess('meanKept', { u_t }, initial.length * maxNorm(initial))),
  );
}

export default defineCheck({
  title: 'The solver keeps the mean',
  kind: 'round-off',
  claim: `On every path and at every step ${inline('meanKept')}, whether the mean is zero or not.`,
  run({ solver, seed, problem, formulas }) {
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
          value: greatest(schemes.map((scheme) => changeOfMean(formulas, solver, scheme, seed))),
          bound,
          samples: STEPS * schemes.length,
          diagnosis: 'The drift or the noise moves the mean, or a step removes it.',
        },
      ],
      controls: [
        {
          wrong: 'noise with a mean of one part in 10⁹',
          value: changeOfMean(formulas, { ...solver, noiseOperator: noiseWithMean }, withMean(0.3), seed),
          bound,
        },
      ],
    };
  },
});
