import { type FormulaBook, type Scope } from '#algebra';
import { range } from '#arrays';
import { type FiveFields, FiveFieldScheme } from '#galerkin';
import { generatedState } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { dotProduct, lift, wedge } from '#paper/five-field/wedge';
import { afterDerivatives, mismatch } from '#paper/measures/residuals';
import { longStep, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { projectionDefect } from '#spec/findings/projection-defect';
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

/** The terms of the local law over one step: ωᵏ⁺¹/τ, ωᵏ/τ, Σ bᵢ∂ₓκᵢ and the right side. `scope` has its symbols. */
type Law = Record<'after' | 'before' | 'flux' | 'defect', Field> & { readonly scope: Scope };

function localLaw(
  { tableau, system, fiveFieldsOf }: Solver,
  U: Field,
  another: (name: string) => Field,
): Law {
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

const residuals =
  (formulas: FormulaBook, solver: Solver): StateResiduals =>
  (U, another) => {
    const { before, defect, scope } = localLaw(solver, U, another);
    const size = l2Norm(scope.ω as Field) * Math.sqrt(U.length);
    return {
      'the law with its defect': formulas.excess('discreteLocalLaw', scope),
      'the integral of the defect':
        (Math.abs(meanOf(defect)) * Math.sqrt(U.length)) / (l2Norm(before) + l2Norm(defect)),
      'the integrated law': formulas.excess('discreteSymplecticLaw', scope, size),
    };
  };

export default defineCheck({
  title: 'The local law holds with its projection defect',
  kind: 'round-off',
  claim: String.raw`Take $ω$, $κ$ and the projection defect $\mathcal D$ on two solutions of the linearised five-field stage equations. At every point ${display('discreteLocalLaw')} The right side has integral zero, which leaves ${display('discreteSymplecticLaw')}`,
  run(context) {
    const { solver, seed, sized } = context;
    const states = new StateTrial(context, { count: sized(5, 40), mostModes: sized(6, 17), leastModes: 2 });
    const bound = afterDerivatives(2, 32);

    const recipe = { modes: 16, length: PAPER_LENGTH, decay: 2, amplitude: 0.5, key: seed };
    const another = (name: string): Field => generatedState(recipe, name);
    const { after, before, flux, defect } = localLaw(solver, generatedState(recipe), another);
    const left = plus(minus(after, before), flux);
    const small = (name?: string): Field => generatedState({ ...recipe, modes: 3, decay: 0 }, name);
    const [radau, uneven] = [withMethod(solver, 'radau-iia2'), withUnevenStages(solver)].map((method) =>
      localLaw(method, small(), small),
    );
    const arbitrary = (name: string): FiveFields => range(5).map((r) => another(`${name}${r}`));
    const x = range(128).map((j) => (PAPER_LENGTH * j) / 128);
    const values = (f: Field): number[] => [...valuesOnGrid(f, x.length)];

    return {
      inputs: states.inputs,
      measurements: [
        ...states.judge(bound, (formulas) => residuals(formulas, solver)),
        ...context.formulas.judged((f) => [
          {
            quantity: 'the law with its defect, for two uneven stages',
            value: f.excess('discreteLocalLaw', uneven.scope),
            bound,
            samples: 1,
          },
        ]),
      ],
      controls: [
        { wrong: 'the law without its defect', value: mismatch([after, flux], [before]), bound },
        {
          wrong: 'the method radau-iia2',
          value: mismatch([radau.after, radau.flux], [radau.before, radau.defect]),
          bound,
        },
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
      findings: [
        {
          finding: projectionDefect,
          evidence: {
            'greatest value of the left side of the local law, N = 16': maxNorm(left),
            'greatest value of its flux term': maxNorm(flux),
            'greatest value of the left side less the defect': maxNorm(minus(left, defect)),
            "the theorem's flux integral for fields that solve nothing":
              PAPER_LENGTH * meanOf(dx(wedge(solver.system.K, arbitrary('ξ'), arbitrary('η')))),
          },
        },
      ],
    };
  },
});
