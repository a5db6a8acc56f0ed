import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { chosenScenario, roughScenario, scenarioInputs, stepsOf } from '#paper/cases/scenario';
import { StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { afterSteps, worstOf } from '#paper/measures/residuals';
import { stageDefects } from '#paper/steps/stage-defects';
import { longStep, oneStep, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { plus } from '#spectral';

const STIFFNESSES = [0.8, 1.5, 3];

export default defineCheck({
  title: 'The stage equations are solved to round-off',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: String.raw`With $F_N$ evaluated apart from the solver, ${display('reducedStage', 'reducedUpdate')} also for $\tau N\mu\max|U|/2$ up to $3$, three times what fixed-point iteration of the midpoint rule can solve.`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const { tableau } = solver;
    const mostModes = sized(90, 350);
    const states = new StateTrial(context, { count: sized(20, 200), mostModes });
    const bound = afterSteps(1, mostModes);

    const scenario = chosenScenario(context, roughScenario(seed, 21, sized(20, 200)), 5000);
    const alongPath = stepsOf(solver, scenario, seed).map(({ deterministic }) => deterministic);

    // Long steps are of use, and their stages exist, where τ max|Uₓ| is still small: on a resolved wave.
    const ripple = generatedState({ modes: 64, length: PAPER_LENGTH, decay: 2, amplitude: 0.05, key: seed });
    const wave = plus(trigonometricProfile(64), ripple);
    const stiff = STIFFNESSES.map((stiffness) => oneStep(solver, wave, stepOfStiffness(wave, stiffness)));
    const uneven = oneStep(withUnevenStages(solver), wave, stepOfStiffness(wave, 0.2));
    const midpoint = withMethod(solver, 'midpoint');

    return {
      inputs: {
        ...scenarioInputs(scenario),
        'generated N': `1 to ${mostModes}`,
        'τNμ max|U| / 2 of the long steps': STIFFNESSES.join(', '),
      },
      measurements: [
        ...states.judge(
          bound,
          (book) => (U) => stageDefects('generated states', oneStep(solver, U, longStep(tableau, U)), book),
        ),
        ...formulas.judged((book) => [
          ...worstOf(
            alongPath.map((step) => stageDefects('along a path', step, book)),
            afterSteps(1, scenario.initial.modes),
          ),
          ...worstOf(
            stiff.map((step) => stageDefects('long steps', step, book)),
            bound,
          ),
          ...worstOf([stageDefects('two uneven stages', uneven, book)], bound),
        ]),
      ],
      controls: [
        states.control('stages solved to 1e-6', bound, (U) =>
          stageDefects('loosely', oneStep(midpoint, U, longStep(midpoint.tableau, U), 1e-6)),
        ),
      ],
    };
  },
});
