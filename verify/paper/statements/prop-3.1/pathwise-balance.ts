import { greatest } from '#arrays';
import {
  afterSteps,
  chosenScenario,
  defineCheck,
  energyBalance,
  type EnergyBalance,
  roughScenario,
  type Scenario,
  scenarioInputs,
  SPLITTING_NAMES,
  stepsOf,
  withMethod,
} from '#paper';
import type { Solver } from '#solver';

function defect({ before, after, cross, injected }: EnergyBalance): number {
  return Math.abs(after - before - cross - injected) / (after + before);
}

export default defineCheck({
  title: 'The energy balances on every path',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: String.raw`In every step of every path, $$\|U^{k+1}\|_{H^1}^2 - \|U^k\|_{H^1}^2 = 2\langle \bar U^{k+1}, G_N\Delta W_k\rangle_{H^1} + \|G_N\Delta W_k\|_{H^1}^2,$$ and likewise, with a pair of terms for each half of the noise, under Strang's splitting.`,
  run(context) {
    const { solver, seed, sized } = context;
    const usual = roughScenario(seed, sized(42, 170), sized(200, 3000));
    const scenario = chosenScenario(context, usual, sized(512, 1024));
    const bound = afterSteps(1, scenario.initial.modes);
    const balances = (method: Solver, run: Scenario): EnergyBalance[] =>
      stepsOf(method, run, seed).map(energyBalance);
    const short = { ...usual, steps: 5 };

    return {
      inputs: scenarioInputs(scenario),
      measurements: SPLITTING_NAMES.map((splitting) => ({
        quantity: `relative defect of a step, splitting ${splitting}`,
        value: greatest(balances(solver, { ...scenario, splitting }).map(defect)),
        bound,
        samples: scenario.steps,
      })),
      controls: [
        {
          wrong: 'the method radau-iia2',
          value: greatest(balances(withMethod(solver, 'radau-iia2'), short).map(defect)),
          bound,
        },
        {
          wrong: "the balance without Itô's term |G ΔW|²",
          value: greatest(balances(solver, short).map((balance) => defect({ ...balance, injected: 0 }))),
          bound,
        },
      ],
    };
  },
});
