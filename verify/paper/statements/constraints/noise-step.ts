import { type Increments, recordedIncrements, Trajectory } from '#galerkin';
import { noiseFor } from '#paper/cases/generated-noise';
import { states } from '#paper/cases/states';
import { noiseFirst } from '#paper/controls/noise-steps';
import { holds } from '#paper/forms/holds';
import { afterSteps } from '#paper/measures/residuals';
import { forcing } from '#paper/reference/equation';
import { oneStep, stepFor } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { type Field, h1Norm, plus } from '#spectral';

/** Increments over the time τ. A solver that asks for another time gets them rescaled, as Brownian ones would be. */
function lasting(τ: number, recorded: Increments): Increments {
  return {
    next(asked, out) {
      recorded.next(asked, out);
      out.set(out.map((value) => value * Math.sqrt(asked / τ)));
    },
  };
}

function strongerNoise({ noiseOperator }: Solver): Partial<Solver> {
  const stronger = (σ: number): number => 1.0001 * σ;
  return { noiseOperator: (space, sigma) => noiseOperator(space, sigma.map(stronger)) };
}

export default holds({
  title: 'The noise step adds exactly G_N ΔW, after the deterministic step',
  claim: String.raw`With the noise formed from its definition, ${display('noiseStep', 'kick')} With Strang's splitting, an increment over $\tau/2$ comes before the deterministic step and the next one after it.`,
  on: states({ count: [30, 300], modes: [90, 200] }),
  inputs: { 'forced modes': '1 to 2N + 1' },
  residuals({ U, solver, formulas }) {
    const dt = stepFor(solver.tableau, U, 0.15);
    const { sigma, increments } = noiseFor(U, 2);
    const g = increments.map((Δβ) =>
      formulas.field('kick', { ΦΔW: forcing(U.length, sigma, Δβ), N: U.modes }),
    );
    const bar = (V: Field): Field => oneStep(solver, V, dt).end;

    const over = (τ: number): Increments => lasting(τ, recordedIncrements(increments));
    const scheme = { initial: U, dt, sigma };
    const lie = new Trajectory(solver, scheme, over(dt)).advance(2);
    const strang = new Trajectory(solver, { ...scheme, splitting: 'strang' }, over(dt / 2)).advance();
    const lastKick = (Unext: Field, Ubar: Field): number =>
      formulas.excess('noiseStep', { Unext, Ubar, g: g[1], 'compared by': h1Norm });
    return {
      "two steps of the paper's scheme": lastKick(lie.state(), bar(plus(bar(U), g[0]))),
      "one step with Strang's splitting": lastKick(strang.state(), bar(plus(U, g[0]))),
    };
  },
  within: ({ modes }) => afterSteps(2, modes),
  controls: [
    { wrong: 'the noise comes first', solver: noiseFirst },
    { wrong: 'the noise is 0.01% too strong', solver: strongerNoise },
  ],
});
