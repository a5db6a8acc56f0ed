import { greatest } from '#arrays';
import type { FiveFields } from '#galerkin';
import type { Control, Residuals } from '#harness';
import {
  afterSteps,
  chosenScenario,
  defineCheck,
  fiveFieldPath,
  type FiveFieldStep,
  mismatch,
  phiGainsAMean,
  pNotUpdated,
  roughScenario,
  scenarioInputs,
  withParts,
  worstOf,
  worstValue,
  type WrongParts,
} from '#paper';
import { dx, maxNorm, meanOf } from '#spectral';

function constraints(where: string, states: readonly FiveFields[]): Residuals {
  return {
    [`φₓ = U ${where}`]: greatest(states.map(([U, φ]) => mismatch([dx(φ)], [U]))),
    [`p = Uₓ ${where}`]: greatest(states.map(([U, , , , p]) => mismatch([p], [dx(U)]))),
    [`mean of φ ${where}`]: greatest(states.map(([, φ]) => Math.abs(meanOf(φ)) / maxNorm(φ))),
  };
}

function residuals({ deterministic, end }: FiveFieldStep): Residuals {
  return {
    ...constraints('at the stages', deterministic.stages),
    ...constraints('after the deterministic step', [deterministic.end]),
    ...constraints('after the noise', [end]),
  };
}

export default defineCheck({
  title: 'The five-field scheme keeps its constraints',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: String.raw`When all five fields are solved for, $$\partial_x\varphi = U, \qquad p = \partial_x U, \qquad \int\varphi\,dx = 0$$ hold at every stage, after the deterministic step and after the noise. The first two are never imposed. The third is a gauge, which the deterministic step keeps by construction, so it tests the starting values and the noise.`,
  run(context) {
    const { solver, seed, sized } = context;
    const usual = roughScenario(seed, sized(10, 21), sized(50, 500));
    const scenario = chosenScenario(context, usual, sized(32, 128));
    const bound = afterSteps(scenario.steps, scenario.initial.modes);
    const control = (wrong: string, fault: WrongParts): Control => {
      const path = fiveFieldPath(
        withParts(solver, fault),
        { ...usual, steps: 2 },
        solver.brownianPath(seed, 0),
      );
      return { wrong, value: worstValue(path.map(residuals)), bound };
    };
    return {
      inputs: scenarioInputs(scenario),
      measurements: worstOf(
        fiveFieldPath(solver, scenario, solver.brownianPath(seed, 0)).map(residuals),
        bound,
      ),
      controls: [
        control('the noise does not update p', pNotUpdated),
        control('the noise gives φ a mean', phiGainsAMean),
      ],
    };
  },
});
