import { type FormulaBook } from '#algebra';
import { type Increments, recordedIncrements, Trajectory } from '#galerkin';
import { noiseFor } from '#paper/cases/generated-noise';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { noiseFirst, withParts } from '#paper/controls/noise-steps';
import { afterSteps } from '#paper/measures/residuals';
import { forcing } from '#paper/reference/equation';
import { oneStep, stepFor } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { type Field, h1Norm, plus } from '#spectral';

const composition =
  (formulas: FormulaBook, solver: Solver): StateResiduals =>
  (U) => {
    const dt = stepFor(solver.tableau, U, 0.15);
    const { sigma, increments } = noiseFor(U, 2);
    const g = increments.map((Δβ) =>
      formulas.field('kick', { ΦΔW: forcing(U.length, sigma, Δβ), N: U.modes }),
    );
    const bar = (V: Field): Field => oneStep(solver, V, dt).end;
    // Increments over another time than the expected one come out scaled, as Brownian ones would.
    const lasting = (expected: number): Increments => {
      const recorded = recordedIncrements(increments);
      return {
        next(asked, out) {
          recorded.next(asked, out);
          out.set(out.map((value) => value * Math.sqrt(asked / expected)));
        },
      };
    };
    const lie = new Trajectory(solver, { initial: U, dt, sigma }, lasting(dt)).advance(2);
    const strang = new Trajectory(
      solver,
      { initial: U, dt, sigma, splitting: 'strang' },
      lasting(dt / 2),
    ).advance();
    const lastKick = (Unext: Field, Ubar: Field): number =>
      formulas.excess('noiseStep', { Unext, Ubar, g: g[1], 'compared by': h1Norm });
    return {
      "two steps of the paper's scheme": lastKick(lie.state(), bar(plus(bar(U), g[0]))),
      "one step with Strang's splitting": lastKick(strang.state(), bar(plus(U, g[0]))),
    };
  };

export default defineCheck({
  title: 'The noise step adds exactly G_N ΔW, after the deterministic step',
  kind: 'round-off',
  claim: String.raw`With the noise formed from its definition, ${display('noiseStep', 'kick')} With Strang's splitting, an increment over $\tau/2$ comes before the deterministic step and the next one after it.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(90, 200);
    const states = new StateTrial(context, { count: sized(30, 300), mostModes });
    const bound = afterSteps(2, mostModes);
    const stronger: Solver['noiseOperator'] = (space, sigma) =>
      solver.noiseOperator(
        space,
        sigma.map((σ) => 1.0001 * σ),
      );

    return {
      inputs: { ...states.inputs, 'forced modes': '1 to 2N + 1' },
      measurements: states.judge(bound, (formulas) => composition(formulas, solver)),
      controls: [
        states.control(
          'the noise comes first',
          bound,
          composition(context.formulas.with(), withParts(solver, noiseFirst)),
        ),
        states.control(
          'the noise is 0.01% too strong',
          bound,
          composition(context.formulas.with(), { ...solver, noiseOperator: stronger }),
        ),
      ],
    };
  },
});
