import type { Scope } from '#algebra';
import { range } from '#arrays';
import { type FiveFields, FiveFieldScheme } from '#galerkin';
import type { Outcome } from '#harness';
import { examples } from '#paper/cases/examples';
import { generatedState } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { type State, states } from '#paper/cases/states';
import type { Context } from '#paper/context';
import { dotProduct, lift, wedge } from '#paper/five-field/wedge';
import { holds, identity } from '#paper/forms/holds';
import { afterDerivatives, mismatch } from '#paper/measures/residuals';
import { longStep, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { projectionDefect } from '#spec/findings/major';
import { display } from '#spec/formulas/index';
import {
  combination,
  dx,
  type Field,
  l2Norm,
  maxNorm,
  meanOf,
  minus,
  plus,
  project,
  times,
  valuesOnGrid,
} from '#spectral';

const BOUND = afterDerivatives(2, 32);

/** The terms of the local law over one step: ωᵏ⁺¹/τ, ωᵏ/τ, Σ bᵢ∂ₓκᵢ and the right side. `scope` has its symbols. */
type Law = Record<'after' | 'before' | 'flux' | 'defect', Field> & { readonly scope: Scope };

function localLaw({ tableau, system, fiveFieldsOf }: Solver, { U, another }: State): Law {
  const dt = longStep(tableau, U);
  const scheme = new FiveFieldScheme(U, tableau, dt, system);
  const step = scheme.step(fiveFieldsOf(U));
  const [ξ, η] = ['ξ', 'η'].map((name) => scheme.tangentStep(step, lift(another(name))));
  const forced = (i: number, δZ: FiveFields): FiveFields =>
    system.hessian(step.stages[i], δZ).map((f) => project(f, U.modes));
  const [ω, ωnext] = [wedge(system.M, ξ.start, η.start), wedge(system.M, ξ.end, η.end)];
  const κ_i = tableau.b.map((_, i) => wedge(system.K, ξ.stages[i], η.stages[i]));
  const calD_i = tableau.b.map((_, i) =>
    minus(dotProduct(ξ.stages[i], forced(i, η.stages[i])), dotProduct(η.stages[i], forced(i, ξ.stages[i]))),
  );
  const [Ω, Ωnext] = [ω, ωnext].map((density) => U.length * meanOf(density));
  return {
    after: times(1 / dt, ωnext),
    before: times(1 / dt, ω),
    flux: combination(tableau.b, κ_i.map(dx)),
    defect: combination(tableau.b, calD_i),
    scope: { ω, ωnext, Ω, Ωnext, κ_i, calD_i, b_i: tableau.b, τ: dt },
  };
}

function randomState(modes: number, decay: number, key: number): State {
  const recipe = { modes, length: PAPER_LENGTH, decay, amplitude: 0.5, key };
  return { U: generatedState(recipe), another: (name) => generatedState(recipe, name) };
}

/** One step with N = 16, which shows how large the defect is. */
function sizeOfDefect({ solver, seed }: Context): Partial<Outcome> {
  const state = randomState(16, 2, seed);
  const { after, before, flux, defect } = localLaw(solver, state);
  const left = plus(minus(after, before), flux);
  const arbitrary = (name: string): FiveFields => range(5).map((r) => state.another(`${name}${r}`));
  const x = range(128).map((j) => (PAPER_LENGTH * j) / 128);
  const values = (f: Field): number[] => [...valuesOnGrid(f, x.length)];
  const evidence = {
    'greatest value of the left side of the local law, N = 16': maxNorm(left),
    'greatest value of its flux term': maxNorm(flux),
    'greatest value of the left side less the defect': maxNorm(minus(left, defect)),
    "the theorem's flux integral for fields that solve nothing":
      PAPER_LENGTH * meanOf(dx(wedge(solver.system.K, arbitrary('ξ'), arbitrary('η')))),
  };
  return {
    controls: [
      { wrong: 'the law without its defect', value: mismatch([after, flux], [before]), bound: BOUND },
    ],
    plots: [
      {
        title: 'The local law over one step, N = 16',
        x: { label: 'x' },
        y: { label: 'density' },
        curves: [
          { label: 'flux term', x, y: values(flux) },
          { label: 'left side', x, y: values(left) },
          { label: 'projection defect', style: 'points', x, y: values(defect) },
        ],
      },
    ],
    findings: [{ finding: projectionDefect, evidence }],
  };
}

const withTwoStages = identity({
  on: examples((solver, { seed }) => [localLaw(withUnevenStages(solver), randomState(3, 0, seed))]),
  residuals: ({ scope, formulas }) => ({
    'the law with its defect, for two uneven stages': formulas.excess('discreteLocalLaw', scope),
  }),
  within: BOUND,
});

function notSymplectic({ solver, seed }: Context): Partial<Outcome> {
  const { after, before, flux, defect } = localLaw(withMethod(solver, 'radau-iia2'), randomState(3, 0, seed));
  const value = mismatch([after, flux], [before, defect]);
  return { controls: [{ wrong: 'the method radau-iia2', value, bound: BOUND }] };
}

export default holds({
  title: 'The local law holds with its projection defect',
  claim: String.raw`Take $ω$, $κ$ and the projection defect $\mathcal D$ on two solutions of the linearised five-field stage equations. At every point ${display('discreteLocalLaw')} The right side has integral zero, which leaves ${display('discreteSymplecticLaw')}`,
  on: states({ count: [5, 40], modes: [6, 17], leastModes: 2 }),
  residuals({ U, another, solver, formulas }) {
    const { before, defect, scope } = localLaw(solver, { U, another });
    const size = l2Norm(scope.ω as Field) * Math.sqrt(U.length);
    return {
      'the law with its defect': formulas.excess('discreteLocalLaw', scope),
      'the integral of the defect':
        (Math.abs(meanOf(defect)) * Math.sqrt(U.length)) / (l2Norm(before) + l2Norm(defect)),
      'the integrated law': formulas.excess('discreteSymplecticLaw', scope, size),
    };
  },
  within: BOUND,
  also: [withTwoStages, sizeOfDefect, notSymplectic],
});
