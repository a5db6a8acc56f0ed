import { range } from '#arrays';
import { namedTableau, openStep } from '#galerkin';
import type { Residuals } from '#harness';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { afterSteps, worstOf, worstValue } from '#paper/measures/residuals';
import { stageDefects } from '#paper/steps/stage-defects';
import { defineOwnCheck } from '#self/context';

/** Somewhere in this range, depending on the state, the iteration in single precision stalls short of its goal. */
const STIFFNESSES = range(31).map((k) => 1.25 + k / 40);

/** The kernel turns to single precision only from the third step of one length, and only with 32 modes or more. */
const STEPS = 6;

export default defineOwnCheck({
  title: 'Long steps on a rough state are solved to double precision',
  kind: 'round-off',
  claim:
    'In a run of long midpoint steps on a rough state, where the kernel iterates in single precision and that iteration may stall, every step solves its stage equation to round-off.',
  run({ solver, seed, sized }) {
    const modes = sized(40, 64);
    const defects = (stiffness: number, variant: number, tolerance?: number): Residuals[] => {
      const U = generatedState({ modes, length: PAPER_LENGTH, decay: 1, amplitude: 1, key: seed }, variant);
      const stepper = solver.backend.stepper(U, namedTableau('midpoint'), tolerance);
      const dt = stepOfStiffness(U, stiffness);
      stepper.start(U);
      return range(STEPS).map(() => stageDefects('long steps', openStep(stepper, dt)));
    };
    const bound = afterSteps(1, modes);
    return {
      inputs: {
        N: modes,
        'τNμ max|U| / 2': `${STIFFNESSES.length} values from 1.25 to 2`,
        'steps with each': STEPS,
      },
      measurements: worstOf(
        STIFFNESSES.flatMap((stiffness, k) => defects(stiffness, k)),
        bound,
      ),
      controls: [{ wrong: 'stages solved to 1e-9', value: worstValue(defects(0.6, 0, 1e-9)), bound }],
    };
  },
});
