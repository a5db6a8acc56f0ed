import { StageError } from '#errors';
import { type Backend, BACKENDS, namedTableau, type Tableau, tableauOf } from '#galerkin';
import type { Residuals } from '#harness';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { afterSteps, worstOf, worstValue } from '#paper/measures/residuals';
import { stageDefects } from '#paper/steps/stage-defects';
import { oneStep } from '#paper/steps/step-sizes';
import { defineOwnCheck } from '#self/context';
import { type Field, plus } from '#spectral';

/** Symplectic, with eigenvalues so near the imaginary axis that short cycles of GMRES stall. */
const SKEWED = tableauOf({
  name: 'skewed',
  a: [
    ['1/6', '-1/6', 0],
    ['1/2', '1/6', '-1/6'],
    ['1/3', '1/2', '1/6'],
  ],
  b: ['1/3', '1/3', '1/3'],
});

/** At a stiffness near 1, fixed-point iteration stops converging slowly and starts to diverge. */
const STIFFNESSES = [0.6, 0.8, 0.9, 1, 1.1, 1.3, 1.7];

export default defineOwnCheck({
  title: 'A step is solved or refused, and never half solved',
  kind: 'round-off',
  claim:
    'Where the iteration for the stages slows down and fails, and for a tableau on which GMRES stalls, both back ends still reach round-off. A step far too long is solved too, or ends in an error.',
  run({ solver, backendName, seed, sized }) {
    const modes = sized(32, 64);
    const ripple = generatedState({ modes, length: PAPER_LENGTH, decay: 2, amplitude: 0.05, key: seed });
    const wave = plus(trigonometricProfile(modes), ripple);
    const backends = [solver.backend, BACKENDS[backendName === 'simd' ? 'reference' : 'simd']];
    const defects = (
      backend: Backend,
      tableau: Tableau,
      U: Field,
      stiffness: number,
      tolerance?: number,
    ): Residuals =>
      stageDefects('hard steps', {
        ...oneStep({ ...solver, backend, tableau }, U, stepOfStiffness(U, stiffness), tolerance),
        tableau,
      });

    const slow = backends.flatMap((backend) =>
      ['midpoint', 'gauss2'].flatMap((name) =>
        STIFFNESSES.map((stiffness) => defects(backend, namedTableau(name), wave, stiffness)),
      ),
    );
    const rough = generatedState({ modes: 6, length: 1, decay: 0, amplitude: 1, key: 1 });
    const hopeless = [5, 20, 100].flatMap((stiffness) => {
      try {
        return [defects(solver.backend, namedTableau('midpoint'), rough, stiffness)];
      } catch (error) {
        if (error instanceof StageError) return [];
        throw error;
      }
    });
    const bound = afterSteps(1, modes);
    return {
      inputs: {
        N: modes,
        'τNμ max|U| / 2': `${STIFFNESSES.join(', ')}; 3 for the stalling tableau; 5, 20 and 100 on a rough state`,
      },
      measurements: worstOf([...slow, defects(solver.backend, SKEWED, wave, 3), ...hopeless], bound),
      controls: [
        {
          wrong: 'stages solved to 1e-9',
          value: worstValue([defects(backends[1], namedTableau('midpoint'), wave, 0.6, 1e-9)]),
          bound,
        },
      ],
    };
  },
});
