// With the midpoint rule the kernel's own iteration solves even long steps, so other checks seldom reach Newton's method.
import { least, range } from '#arrays';
import { StageError } from '#errors';
import { BACKENDS } from '#galerkin';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { afterSteps, relativeError, worstOf, worstValue } from '#paper/measures/residuals';
import { projectedF } from '#paper/reference/equation';
import { stageDefects } from '#paper/steps/stage-defects';
import { oneStep, withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { type Field, plus, times } from '#spectral';

const [N, STIFFNESS, HOPELESS] = [42, 3, 1e4];
const bound = afterSteps(1, N);

/** The least residual that plain iteration of the midpoint stage reaches. */
function byPlainIteration(U: Field, τ: number): number {
  let stage = U;
  return least(
    range(12).map(() => {
      const before = stage;
      stage = plus(U, times(τ / 2, projectedF(stage)));
      return relativeError(before, stage);
    }),
  );
}

/** The residual of the stages that the solver returns. It counts as zero if the solver refuses the step. */
function unlessRefused(solver: Solver, U: Field, tolerance?: number): number {
  try {
    return worstValue([stageDefects('', oneStep(solver, U, stepOfStiffness(U, HOPELESS), tolerance))]);
  } catch (error) {
    if (error instanceof StageError) return 0;
    throw error;
  }
}

export default defineCheck({
  title: 'Where iteration diverges, the stages are solved or the step is refused',
  kind: 'round-off',
  claim: String.raw`At $\tau N\mu\max|U|/2 = 3$, Newton's method solves the stage equations to round-off. With a step that is far too long, the solver either solves them or reports that it cannot.`,
  run({ solver, seed }) {
    const ripple = generatedState({ modes: N, length: PAPER_LENGTH, decay: 1, amplitude: 0.02, key: seed });
    const wave = plus(trigonometricProfile(N), ripple);
    const τ = stepOfStiffness(wave, STIFFNESS);
    const gauss2 = withMethod(solver, 'gauss2');
    const plain = { ...withMethod(solver, 'midpoint'), backend: BACKENDS.reference };
    const rough = generatedState({ modes: 8, length: PAPER_LENGTH, decay: 0, amplitude: 1, key: 0 });
    const defects = {
      ...stageDefects('gauss2', oneStep(gauss2, wave, τ)),
      ...stageDefects('midpoint on the reference back end', oneStep(plain, wave, τ)),
      [`what is handed back at τNμ max|U| / 2 = ${HOPELESS}`]: unlessRefused(gauss2, rough),
    };
    return {
      inputs: {
        N,
        τ,
        data: 'the trigonometric profile and a ripple; a rough state for the far too long step',
      },
      measurements: worstOf([defects], bound),
      controls: [
        { wrong: 'plain fixed-point iteration', value: byPlainIteration(wave, τ), bound },
        { wrong: 'a solver that takes any stages', value: unlessRefused(gauss2, rough, Infinity), bound },
      ],
    };
  },
});
