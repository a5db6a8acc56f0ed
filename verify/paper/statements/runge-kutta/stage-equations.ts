import {
  afterSteps,
  chosenScenario,
  defineCheck,
  generatedState,
  longStep,
  oneStep,
  PAPER_LENGTH,
  roughScenario,
  scenarioInputs,
  stageDefects,
  StateTrial,
  stepOfStiffness,
  stepsOf,
  trigonometricProfile,
  withMethod,
  worstOf,
} from '#paper';
import { plus } from '#spectral';

const STIFFNESSES = [0.8, 1.5, 3];

export default defineCheck({
  title: 'The stage equations are solved to round-off',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: String.raw`With $F_N$ evaluated apart from the solver, $$U_i = U + \tau\sum_j a_{ij}F_N(U_j), \qquad \bar U = U + \tau\sum_i b_i F_N(U_i),$$ also for $\tau N\mu\max|U|/2$ up to $3$, three times what fixed-point iteration of the midpoint rule can solve.`,
  run(context) {
    const { solver, seed, sized } = context;
    const { tableau } = solver;
    const mostModes = sized(90, 350);
    const states = new StateTrial(context, { count: sized(20, 200), mostModes });
    const bound = afterSteps(1, mostModes);

    const scenario = chosenScenario(context, roughScenario(seed, 21, sized(20, 200)), 5000);
    const alongPath = stepsOf(solver, scenario, seed).map((step) =>
      stageDefects('along a path', step.deterministic),
    );

    // Long steps are of use, and their stages exist, where τ max|Uₓ| is still small: on a resolved wave.
    const ripple = generatedState({ modes: 64, length: PAPER_LENGTH, decay: 2, amplitude: 0.05, key: seed });
    const wave = plus(trigonometricProfile(64), ripple);
    const stiff = STIFFNESSES.map((stiffness) => oneStep(solver, wave, stepOfStiffness(wave, stiffness)));
    const midpoint = withMethod(solver, 'midpoint');

    return {
      inputs: {
        ...scenarioInputs(scenario),
        'generated N': `1 to ${mostModes}`,
        'τNμ max|U| / 2 of the long steps': STIFFNESSES.join(', '),
      },
      measurements: [
        ...states.measure(bound, (U) =>
          stageDefects('generated states', oneStep(solver, U, longStep(tableau, U))),
        ),
        ...worstOf(alongPath, afterSteps(1, scenario.initial.modes)),
        ...worstOf(
          stiff.map((step) => stageDefects('long steps', step)),
          bound,
        ),
      ],
      controls: [
        states.control('stages solved to 1e-6', bound, (U) =>
          stageDefects('loosely', oneStep(midpoint, U, longStep(midpoint.tableau, U), 1e-6)),
        ),
      ],
    };
  },
});
