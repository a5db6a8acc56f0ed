import { greatest } from '#arrays';
import { METHODS } from '#galerkin';
import type { Measurement } from '#harness';
import {
  afterSteps,
  carried,
  chosenScenario,
  defineCheck,
  generatedState,
  NON_SYMPLECTIC_METHODS,
  omega,
  roughScenario,
  type Scenario,
  scenarioInputs,
  SPLITTING_NAMES,
  stepsOf,
  withMethod,
} from '#paper';
import type { Solver } from '#solver';

/** |Ωᵏ − Ω⁰| after each step, relative to the greatest size that the variations have had. */
function changesOfOmega(solver: Solver, scenario: Scenario, key: number): number[] {
  const path = stepsOf(solver, scenario, key);
  const recipe = { ...scenario.initial, decay: 1, amplitude: 1, key };
  const [ξ, η] = ['ξ', 'η'].map((name) => carried(solver, path, generatedState(recipe, name)));
  const Ω = ξ.map((_, k) => omega(solver.system.M, ξ[k], η[k]));
  const size = greatest(Ω.map((form) => form.size));
  return Ω.slice(1).map(({ value }) => Math.abs(value - Ω[0].value) / size);
}

export default defineCheck({
  title: 'Ω is kept over noisy steps by every symplectic method',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: String.raw`On any two solutions of the linearised scheme along a noisy path, $$\Omega_N = \tfrac12\int \mathbf dZ\wedge M\,\mathbf dZ\,dx$$ does not change. This is the whole content of the theorem, whose flux integral vanishes on the torus.`,
  run(context) {
    const { solver, seed, sized } = context;
    const usual = roughScenario(seed, 10, sized(20, 300));
    const scenario = chosenScenario(context, usual, sized(64, 170));
    const short = { ...usual, steps: sized(3, 30) };
    const measure = (
      quantity: string,
      method: Solver,
      run: Scenario,
    ): Measurement & { changes: number[] } => {
      const changes = changesOfOmega(method, run, seed);
      return {
        quantity,
        value: greatest(changes),
        bound: afterSteps(run.steps, run.initial.modes),
        samples: run.steps,
        changes,
      };
    };

    const own = SPLITTING_NAMES.map((splitting) =>
      measure(`the run's method, splitting ${splitting}`, solver, { ...scenario, splitting }),
    );
    const named = METHODS.map(({ name }) => measure(name, withMethod(solver, name), short));
    const isControl = ({ quantity }: Measurement): boolean => NON_SYMPLECTIC_METHODS.includes(quantity);

    return {
      inputs: { ...scenarioInputs(scenario), 'steps of each named method': short.steps },
      measurements: [...own, ...named.filter((method) => !isControl(method))].map(
        ({ quantity, value, bound, samples }) => ({
          quantity: `relative change of Ω, ${quantity}`,
          value,
          bound,
          samples,
        }),
      ),
      controls: named
        .filter(isControl)
        .map(({ quantity, value, bound }) => ({ wrong: `the method ${quantity}`, value, bound })),
      plots: [
        {
          title: 'Change of Ω along a path',
          x: { label: 'step k' },
          y: { label: 'relative change of Ω', log: true },
          curves: [own[0], ...named.filter(isControl)].map(({ quantity, changes }) => ({
            label: quantity,
            x: changes.map((_, k) => k + 1),
            y: changes,
          })),
        },
      ],
    };
  },
});
