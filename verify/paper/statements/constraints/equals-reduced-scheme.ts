import { greatest, total } from '#arrays';
import { chosenScenario, roughScenario, type Scenario, scenarioInputs, stepsOf } from '#paper/cases/paths';
import { defineCheck } from '#paper/context';
import { withCubicTerm } from '#paper/controls/systems';
import { fiveFieldPath } from '#paper/five-field/five-field-path';
import { afterSteps, relativeError } from '#paper/measures/residuals';
import { oneStep } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { dx, maxNorm } from '#spectral';

/** Nearby solutions part like exp ∫ max|Uₓ| dt, so whole paths are compared only until that integral reaches this. */
const MOST_STRETCHING = 2;

function distances(
  solver: Solver,
  scenario: Scenario,
  seed: number,
): { eachStep: number[]; wholePath: number[] } {
  const five = fiveFieldPath(solver, scenario, solver.brownianPath(seed, 0));
  const reduced = stepsOf(solver, scenario, seed);
  const stretching = reduced.map(({ start }) => scenario.dt * maxNorm(dx(start)));
  return {
    eachStep: five.map(({ deterministic: { start, dt, end } }) =>
      relativeError(end[0], oneStep(solver, start[0], dt).end),
    ),
    wholePath: five
      .filter((_, k) => total(stretching.slice(0, k)) <= MOST_STRETCHING)
      .map(({ end }, k) => relativeError(end[0], reduced[k].end)),
  };
}

export default defineCheck({
  title: "The five-field U is the reduced scheme's",
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: String.raw`The scheme in five fields never evaluates $F_N$. Still, each of its steps moves $U$ as the scheme for $U$ alone does, and on one noise path the two stay together.`,
  run(context) {
    const { solver, seed, sized } = context;
    const usual = roughScenario(seed, sized(11, 22), sized(20, 150));
    const scenario = chosenScenario(context, usual, sized(32, 128));
    const { modes } = scenario.initial;
    const { eachStep, wholePath } = distances(solver, scenario, seed);
    const [stepBound, pathBound] = [afterSteps(1, modes), afterSteps(wholePath.length, modes)];
    const wrong = distances(
      { ...solver, system: withCubicTerm(solver.system, 1e-3) },
      { ...usual, steps: 2 },
      seed,
    );
    return {
      inputs: scenarioInputs(scenario),
      measurements: [
        {
          quantity: 'relative distance after one step',
          value: greatest(eachStep),
          bound: stepBound,
          samples: eachStep.length,
        },
        {
          quantity: `relative distance of whole paths, while ∫ max|Uₓ| dt ≤ ${MOST_STRETCHING}`,
          value: greatest(wholePath),
          bound: pathBound,
          samples: wholePath.length,
        },
      ],
      controls: [
        { wrong: '−0.499 u³ in S for −½ u³, in one step', value: greatest(wrong.eachStep), bound: stepBound },
        { wrong: 'the same along a path', value: greatest(wrong.wholePath), bound: pathBound },
      ],
    };
  },
});
