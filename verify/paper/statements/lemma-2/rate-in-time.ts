import { range } from '#arrays';
import { joinedEvidence } from '#paper/binding/try-claims';
import { type Refinement, tryUniformly } from '#paper/binding/uniform-constant';
import { roughScenario, stepsOf } from '#paper/cases/scenario';
import { defineCheck } from '#paper/context';
import { ensembleScope, pointsBetween, requireVisibleErrors } from '#paper/slope/step-scope';
import { stepFor, withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, type FormulaName, FORMULAS } from '#spec/formulas/index';
import { dx, maxNorm } from '#spectral';

const FITTED = 4;

export default defineCheck({
  title: 'Both consistency errors fall at least as fast in τ as the lemma says',
  kind: 'rate',
  claim: String.raw`At fixed $N$, ${display('stageConsistency', 'temporalConsistency')} The second is attained by a method of order one. For order $p$ the remainder falls like $\tau^{p+1}$.`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    requireVisibleErrors(solver);
    const scenario = roughScenario(seed, 12, 6);
    const states = range(sized(3, 12)).map(
      (path) => stepsOf(solver, scenario, seed, path)[scenario.steps - 1].end,
    );
    const points = pointsBetween(0, scenario.initial.length);
    // T is a difference of slopes, so it is lost in their round-off and the stage tolerance.
    const floor = 1e-12 * maxNorm(dx(scenario.initial));

    const shorterSteps = (method: Solver): ((formula: FormulaName) => Refinement) => {
      const rungs = range(14).map((j) => {
        const dt = stepFor(method.tableau, scenario.initial, 0.6) / 1.5 ** j;
        const datum = `states reached from a rough start, with ${method.tableau.name} and τ = ${dt.toPrecision(3)}`;
        return {
          x: 1 / dt,
          datum,
          run: { initial: states[0], dt },
          scopes: [ensembleScope(method, states, dt, points)],
        };
      });
      const paper = formulas.with(FORMULAS);
      const isVisible = (formula: FormulaName, { scopes: [scope] }: (typeof rungs)[number]): boolean =>
        !paper.links(formula, { ...scope, C_T: 1 }).every(({ left }) => left < floor);
      return (formula) => ({
        of: `1/τ, with ${method === solver ? "the run's method" : method.tableau.name}`,
        rungs: rungs.filter((rung) => isVisible(formula, rung)).slice(-FITTED),
      });
    };
    const methods = [solver, withMethod(solver, 'implicit-euler')].map(shorterSteps);
    const [slope, remainder] = (
      [
        { formula: 'stageConsistency', about: 'V − Y', wrong: { 'τ^1.15': ['C_T τ', 'C_T τ^1.15'] } },
        { formula: 'temporalConsistency', about: 'T', wrong: { 'τ^2.15': ['τ^2', 'τ^2.15'] } },
      ] as const
    ).map((claim) =>
      tryUniformly(
        context,
        [claim],
        methods.map((of) => of(claim.formula)),
      ),
    );

    return {
      inputs: {
        data: `${states.length} states reached by noisy paths from a rough start`,
        N: scenario.initial.modes,
      },
      ...joinedEvidence(slope, remainder),
      plots: [
        {
          title: 'The constants that the two estimates need',
          x: { label: '1/τ', log: true },
          y: { label: 'constant', log: true },
          curves: [...slope.curves, ...remainder.curves],
        },
      ],
    };
  },
});
