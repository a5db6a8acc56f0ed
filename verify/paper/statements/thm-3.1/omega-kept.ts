import { type FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import { METHODS } from '#galerkin';
import { type Bound, roundOff } from '#harness';
import { generatedState } from '#paper/cases/generated-states';
import {
  chosenScenario,
  roughScenario,
  type Scenario,
  scenarioInputs,
  SPLITTING_NAMES,
  stepsOf,
} from '#paper/cases/paths';
import { defineCheck } from '#paper/context';
import { carried, lift, omega, wedge } from '#paper/five-field/wedge';
import { afterSteps } from '#paper/measures/residuals';
import { NON_SYMPLECTIC_METHODS, withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { type Field } from '#spectral';

/** Ω at the start and after each step, its density ω at the end, and the greatest size that its terms have had. */
function historyOfOmega(
  solver: Solver,
  scenario: Scenario,
  key: number,
): { Ω: number[]; ω: Field; size: number } {
  const { M } = solver.system;
  const path = stepsOf(solver, scenario, key);
  const recipe = { ...scenario.initial, decay: 1, amplitude: 1, key };
  const [ξ, η] = ['ξ', 'η'].map((name) => carried(solver, path, generatedState(recipe, name)));
  const forms = ξ.map((_, k) => omega(M, ξ[k], η[k]));
  return {
    Ω: forms.map(({ value }) => value),
    ω: wedge(M, lift(ξ[path.length]), lift(η[path.length])),
    size: greatest(forms.map(({ size }) => size)),
  };
}

interface History extends ReturnType<typeof historyOfOmega> {
  readonly name: string;
  readonly bound: Bound;
}

function changesOf(formulas: FormulaBook, { Ω, size }: History): number[] {
  return Ω.slice(1).map((Ωnext) => formulas.excess('omegaKept', { Ω: Ω[0], Ωnext }, size));
}

export default defineCheck({
  title: 'Ω is kept over noisy steps by every symplectic method',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: `On any two solutions of the linearised scheme along a noisy path, ${display('Ω', 'omegaKept')} over any number of steps. This is the whole content of the theorem, whose flux integral vanishes on the torus.`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const usual = roughScenario(seed, 10, sized(20, 300));
    const scenario = chosenScenario(context, usual, sized(64, 170));
    const short = { ...usual, steps: sized(3, 30) };
    const history = (name: string, method: Solver, run: Scenario): History => ({
      ...historyOfOmega(method, run, seed),
      name,
      bound: afterSteps(run.steps, run.initial.modes),
    });

    const own = SPLITTING_NAMES.map((splitting) =>
      history(`the run's method, splitting ${splitting}`, solver, { ...scenario, splitting }),
    );
    const named = METHODS.map(({ name }) => history(name, withMethod(solver, name), short));
    const wrong = named.filter(({ name }) => NON_SYMPLECTIC_METHODS.includes(name));
    const [{ Ω, ω, size }] = own;

    return {
      inputs: { ...scenarioInputs(scenario), 'steps of each named method': short.steps },
      measurements: formulas.judged((book) => [
        ...[...own, ...named.filter((one) => !wrong.includes(one))].map((one) => ({
          quantity: `relative change of Ω, ${one.name}`,
          value: greatest(changesOf(book, one)),
          bound: one.bound,
          samples: one.Ω.length - 1,
        })),
        {
          quantity: 'Ω as it is computed against the integral of its density',
          value: book.excess('Ω', { Ω: Ω[Ω.length - 1], ω }, size),
          bound: roundOff(32, 'a product takes three transforms of at most 10 passes'),
          samples: 1,
        },
      ]),
      controls: wrong.map((one) => ({
        wrong: `the method ${one.name}`,
        value: greatest(changesOf(formulas.with(), one)),
        bound: one.bound,
      })),
      plots: [
        {
          title: 'Change of Ω along a path',
          x: { label: 'step k' },
          y: { label: 'relative change of Ω', log: true },
          curves: [own[0], ...wrong].map((one) => ({
            label: one.name,
            x: one.Ω.slice(1).map((_, k) => k + 1),
            y: changesOf(formulas.with(), one),
          })),
        },
      ],
    };
  },
});
