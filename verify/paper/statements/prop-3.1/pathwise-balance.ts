import { type FormulaBook, type Scope } from '#algebra';
import { greatest } from '#arrays';
import { type NoisyStep } from '#galerkin';
import {
  chosenScenario,
  roughScenario,
  type Scenario,
  scenarioInputs,
  SPLITTING_NAMES,
  stepsOf,
} from '#paper/cases/scenario';
import { defineCheck } from '#paper/context';
import { afterSteps } from '#paper/measures/residuals';
import { withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';

/** The first half of Strang's noise has no deterministic step before it. */
function scopesOf({ start, deterministic, kicks, end }: NoisyStep): Scope[] {
  const halves = [
    { U: start, Ubar: start, Unext: deterministic.start },
    { U: kicks.length > 1 ? deterministic.start : start, Ubar: deterministic.end, Unext: end },
  ];
  return halves.slice(2 - kicks.length).map((half, k) => ({ ...half, g: kicks[k] }));
}

function worstDefect(formulas: FormulaBook, scopes: readonly Scope[]): number {
  return greatest(scopes.map((scope) => formulas.excess('energyBalance', scope)));
}

export default defineCheck({
  title: 'The energy balances on every path',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: `In every step of every path, with $g$ the noise that is added, ${display('energyBalance')} Under Strang's splitting this holds for each half of the noise.`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const usual = roughScenario(seed, sized(42, 170), sized(200, 3000));
    const scenario = chosenScenario(context, usual, sized(512, 1024));
    const bound = afterSteps(1, scenario.initial.modes);
    const balances = (method: Solver, run: Scenario): Scope[] => stepsOf(method, run, seed).flatMap(scopesOf);
    const short = { ...usual, steps: 5 };
    const paths = SPLITTING_NAMES.map((splitting) => balances(solver, { ...scenario, splitting }));
    const weakIto = 'normH1(Unext)^2 = normH1(U)^2 + 2 h1(Ubar, g) + 0.999999 normH1(g)^2';

    return {
      inputs: scenarioInputs(scenario),
      measurements: formulas.judged((book) =>
        SPLITTING_NAMES.map((splitting, k) => ({
          quantity: `relative defect of a step, splitting ${splitting}`,
          value: worstDefect(book, paths[k]),
          bound,
          samples: scenario.steps,
        })),
      ),
      controls: [
        {
          wrong: 'the method radau-iia2',
          value: worstDefect(formulas.with(), balances(withMethod(solver, 'radau-iia2'), short)),
          bound,
        },
        {
          wrong: "Itô's term |G ΔW|² too small by one part in a million",
          value: worstDefect(formulas.with({ energyBalance: weakIto }), balances(solver, short)),
          bound,
        },
      ],
    };
  },
});
