import { onFields, Reader } from '#algebra';
import { SYSTEM } from '#paper/five-field/assumptions';
import { greatest, range } from '#arrays';
import { applyMatrix, type FiveFields, type MultiSymplecticSystem } from '#galerkin';
import { roundOff } from '#harness';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { FORMULARY, display } from '#spec/formulas/index';
import { type Field, l2Norm, minus, times } from '#spectral';

const bound = roundOff(32, 'a product takes three transforms of at most 7 passes');

const ROWS = range(5);

function relativeDistance(actual: FiveFields, expected: FiveFields): number {
  return greatest(ROWS.map((i) => l2Norm(minus(actual[i], expected[i])))) / greatest(expected.map(l2Norm));
}

export default defineCheck({
  title: "The solver's system is the one that was proved",
  kind: 'round-off',
  claim: `On any five fields, the solver's matrices, gradient and Hessian act as those of ${display('z', 'S', 'M', 'K')} The gradient and the Hessian come from differentiating the text of $S$.`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(10, 40), mostModes: 24 });
    const reader = new Reader(
      FORMULARY,
      SYSTEM.map((name) => context.formulas.text(name)),
      ROWS.length,
    );
    const [z, δz, Mz, Kz, gradient, hessian] = [
      'z_i',
      'd(z_i)',
      'sum(j, M_ij z_j)',
      'sum(j, K_ij z_j)',
      'partial(S, z_i)',
      'd(partial(S, z_i))',
    ].map((row) => ROWS.map((i) => reader.read(row, { i: i + 1 })));

    const residuals =
      (system: MultiSymplecticSystem): StateResiduals =>
      (u, another) => {
        const fields = Object.fromEntries(
          [...z, ...δz].map(String).map((name) => [name, name === 'u' ? u : another(name)]),
        );
        const evaluated = (rows: typeof z): Field[] => rows.map((row) => onFields(row, fields));
        const [Z, δZ] = [z, δz].map(evaluated);
        return {
          'relative error of M z': relativeDistance(applyMatrix(system.M, Z), evaluated(Mz)),
          'relative error of K z': relativeDistance(applyMatrix(system.K, Z), evaluated(Kz)),
          'relative error of ∇S(z)': relativeDistance(system.gradient(Z), evaluated(gradient)),
          'relative error of S″(z) δz': relativeDistance(system.hessian(Z, δZ), evaluated(hessian)),
        };
      };
    const { system } = solver;

    return {
      inputs: states.inputs,
      measurements: states.measure(bound, residuals(system)),
      controls: [
        states.control(
          'a Hessian taken at z/2',
          bound,
          residuals({
            ...system,
            hessian: (Z, δZ) =>
              system.hessian(
                Z.map((f) => times(1 / 2, f)),
                δZ,
              ),
          }),
        ),
      ],
    };
  },
});
