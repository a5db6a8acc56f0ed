import type { Outcome } from '#harness';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { paths, stepsOf } from '#paper/cases/paths';
import { states } from '#paper/cases/states';
import type { Context } from '#paper/context';
import { wrongMethod } from '#paper/controls/methods';
import { holds, identity } from '#paper/forms/holds';
import { afterSteps, worstOf } from '#paper/measures/residuals';
import { stageDefects } from '#paper/steps/stage-defects';
import { longStep, oneStep, withUnevenStages } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { plus } from '#spectral';

const MOST_MODES = [90, 350] as const;
const STIFFNESSES = [0.8, 1.5, 3];

const alongAPath = identity({
  on: paths({ modes: 21, steps: [20, 200], mostModes: 5000, run: stepsOf }),
  residuals: ({ deterministic, formulas }) => stageDefects('along a path', deterministic, formulas),
  within: ({ modes }) => afterSteps(1, modes),
});

/** Very long steps are useful, and have stages, only where τ max|Uₓ| is still small. So they start from a smooth wave. */
function onASmoothWave({ solver, seed, sized, formulas }: Context): Partial<Outcome> {
  const ripple = generatedState({ modes: 64, length: PAPER_LENGTH, decay: 2, amplitude: 0.05, key: seed });
  const wave = plus(trigonometricProfile(64), ripple);
  const stiff = STIFFNESSES.map((stiffness) => oneStep(solver, wave, stepOfStiffness(wave, stiffness)));
  const uneven = oneStep(withUnevenStages(solver), wave, stepOfStiffness(wave, 0.2));
  const bound = afterSteps(1, sized(...MOST_MODES));
  return {
    inputs: {
      'generated N': `1 to ${sized(...MOST_MODES)}`,
      'τNμ max|U| / 2 of the long steps': STIFFNESSES.join(', '),
    },
    measurements: formulas.judged((book) => [
      ...worstOf(
        stiff.map((step) => stageDefects('long steps', step, book)),
        bound,
      ),
      ...worstOf([stageDefects('two uneven stages', uneven, book)], bound),
    ]),
  };
}

export default holds({
  title: 'The stage equations are solved to round-off',
  needs: ['nontrivial'],
  claim: String.raw`With $F_N$ evaluated apart from the solver, ${display('reducedStage', 'reducedUpdate')} also for $\tau N\mu\max|U|/2$ up to $3$, three times what fixed-point iteration of the midpoint rule can solve.`,
  on: states({ count: [20, 200], modes: MOST_MODES }),
  residuals: ({ U, solver, formulas }) =>
    stageDefects('generated states', oneStep(solver, U, longStep(solver.tableau, U)), formulas),
  within: ({ modes }) => afterSteps(1, modes),
  controls: [
    {
      ...wrongMethod('midpoint'),
      wrong: 'stages solved to 1e-6',
      residuals: ({ U, solver }) =>
        stageDefects('loosely', oneStep(solver, U, longStep(solver.tableau, U), 1e-6)),
    },
  ],
  also: [alongAPath, onASmoothWave],
});
