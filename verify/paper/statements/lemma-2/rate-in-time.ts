import { range } from '#arrays';
import type { Refinement } from '#paper/binding/refinement';
import { roughScenario, stepsOf } from '#paper/cases/paths';
import { estimates } from '#paper/forms/estimates';
import { plotOfConstants } from '#paper/forms/open-constant';
import { ensembleScope, pointsBetween, requireVisibleErrors } from '#paper/slope/step-scope';
import { stepFor, withMethod } from '#paper/steps/step-sizes';
import { display, type FormulaName, FORMULAS } from '#spec/formulas/index';
import { dx, maxNorm } from '#spectral';

export default estimates({
  title: 'Both consistency errors fall at least as fast in τ as the lemma says',
  kind: 'rate',
  claim: String.raw`At fixed $N$, ${display('stageConsistency', 'temporalConsistency')} The second is attained by a method of order one. For order $p$ the remainder falls like $\tau^{p+1}$.`,
  setUp({ solver, seed, sized, formulas }) {
    requireVisibleErrors(solver);
    const scenario = roughScenario(seed, 12, 6);
    const { initial, steps } = scenario;
    const states = range(sized(3, 12)).map((path) => stepsOf(solver, scenario, seed, path)[steps - 1].end);
    const points = pointsBetween(0, initial.length);
    const methods = [solver, withMethod(solver, 'implicit-euler')].map((method) => ({
      of: `1/τ, with ${method === solver ? "the run's method" : method.tableau.name}`,
      examples: range(14).map((j) => {
        const dt = stepFor(method.tableau, initial, 0.6) / 1.5 ** j;
        const datum = `states reached from a rough start, with ${method.tableau.name} and τ = ${dt.toPrecision(3)}`;
        const scopes = [ensembleScope(method, states, dt, points)];
        return { x: 1 / dt, datum, run: { initial: states[0], dt }, scopes };
      }),
    }));

    // The errors are differences of slopes, so a small one is lost in their round-off and in the stage tolerance.
    const floor = 1e-12 * maxNorm(dx(initial));
    const paper = formulas.with(FORMULAS);
    const shortestVisible = (error: FormulaName): Refinement[] =>
      methods.map(({ of, examples }) => {
        const visible = examples.filter(
          ({ scopes: [scope] }) =>
            !paper.links(error, { ...scope, C_T: 1 }).every(({ left }) => left < floor),
        );
        return { of, examples: visible.slice(-4) };
      });
    return { states, shortestVisible };
  },
  openConstants: [
    {
      formula: 'stageConsistency',
      about: 'V − Y',
      along: ({ shortestVisible }) => shortestVisible('stageConsistency'),
      wrongTexts: { 'τ^1.15': ['C_T τ', 'C_T τ^1.15'] },
    },
    {
      formula: 'temporalConsistency',
      about: 'T',
      along: ({ shortestVisible }) => shortestVisible('temporalConsistency'),
      wrongTexts: { 'τ^2.15': ['τ^2', 'τ^2.15'] },
    },
  ],
  inputs: ({ states }) => ({
    data: `${states.length} states reached by noisy paths from a rough start`,
    N: states[0].modes,
  }),
  plots: (_, { constants }) => [plotOfConstants('1/τ', constants)],
});
