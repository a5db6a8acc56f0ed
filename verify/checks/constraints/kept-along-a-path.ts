import { greatest } from '../../../src/arrays.js';
import type { FiveFields } from '../../../src/five-field/system.js';
import type { Solver } from '../../../src/solver.js';
import { dx, fromSeries, maxNorm, meanOf, minus, valueAt } from '../../../src/spectral/index.js';
import type { Residuals } from '../../check/cases.js';
import { type Control, defineCheck } from '../../check/check.js';
import { fiveFieldPath, type FiveFieldStep } from '../../support/five-field-path.js';
import { afterSteps, mismatch, relativeError, worstOf, worstValue } from '../../support/residuals.js';
import { chosenScenario, inputsOf, roughScenario } from '../../support/scenario.js';
import { oneStep } from '../../support/steps.js';
import { withCubicTerm } from '../../support/wrong-systems.js';

function constraints(where: string, states: readonly FiveFields[]): Residuals {
  return {
    [`φₓ = U ${where}`]: greatest(states.map(([U, φ]) => mismatch([dx(φ)], [U]))),
    [`p = Uₓ ${where}`]: greatest(states.map(([U, , , , p]) => mismatch([p], [dx(U)]))),
    [`mean of φ ${where}`]: greatest(states.map(([, φ]) => Math.abs(meanOf(φ)) / maxNorm(φ))),
  };
}

function residuals(solver: Solver, { deterministic, end }: FiveFieldStep): Residuals {
  const reduced = oneStep(solver, deterministic.start[0], deterministic.dt);
  return {
    ...constraints('at the stages', deterministic.stages),
    ...constraints('after the deterministic step', [deterministic.end]),
    ...constraints('after the noise', [end]),
    "U against the reduced scheme's step": relativeError(deterministic.end[0], reduced.end),
  };
}

export default defineCheck({
  title: 'The five-field scheme keeps its constraints and equals the reduced scheme',
  kind: 'round-off',
  needs: ['nonzero-data'],
  claim: String.raw`When all five fields are solved for, with no constraint imposed, $$\partial_x\varphi = U, \qquad p = \partial_x U, \qquad \int\varphi\,dx = 0$$ hold at every stage, after the deterministic step and after the noise, and each step moves $U$ as the scheme for $U$ alone does.`,
  run(context) {
    const { solver, seed, sized } = context;
    const usual = roughScenario(seed, sized(10, 21), sized(50, 500));
    const scenario = chosenScenario(context, usual, sized(32, 128));
    const bound = afterSteps(scenario.steps, scenario.initial.modes);
    const steps = fiveFieldPath(solver, scenario, solver.brownianPath(seed, 0)).map((step) =>
      residuals(solver, step),
    );

    const control = (wrong: string, parts: Partial<Solver>): Control => {
      const path = fiveFieldPath(
        { ...solver, ...parts },
        { ...usual, steps: 2 },
        solver.brownianPath(seed, 0),
      );
      return { wrong, value: worstValue(path.map((step) => residuals(solver, step))), bound };
    };
    const { addNoiseToFiveFields: addNoise } = solver;

    return {
      inputs: inputsOf(scenario),
      measurements: worstOf(steps, bound),
      controls: [
        control('the noise does not update p', {
          addNoiseToFiveFields: (z, g) => addNoise(z, g).with(4, z[4]),
        }),
        control('φ is fixed by φ(0) = 0 in place of its mean', {
          addNoiseToFiveFields(z, g) {
            const moved = addNoise(z, g);
            return moved.with(1, minus(moved[1], fromSeries(g.length, { mean: valueAt(moved[1], 0) })));
          },
        }),
        control('−0.499 u³ in S for −½ u³', { system: withCubicTerm(solver.system, 1e-3) }),
      ],
      notes: [
        'The equations leave the mean of φ free. The deterministic step fixes it as the paper does, so the test of the mean bears on the starting values and the noise.',
      ],
    };
  },
});
