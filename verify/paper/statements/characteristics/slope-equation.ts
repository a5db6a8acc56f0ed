import type { FormulaBook, Scope } from '#algebra';
import { greatest, total } from '#arrays';
import { pressureSource } from '#galerkin';
import { atMost, type Bound } from '#harness';
import { type Context, defineCheck } from '#paper/context';
import { noiseDirections } from '#paper/measures/noise-directions';
import { overStages } from '#paper/steps/step-sizes';
import { startingPoints, stepsOver, windowInputs, windowOf } from '#paper/waves/galerkin-window';
import { type Wave, waveOf, withPulse } from '#paper/waves/wave';
import { display } from '#spec/formulas/index';
import { dx, lambda, valueAt } from '#spectral';

/** One characteristic over the window. */
interface Followed {
  readonly ends: Scope;
  /** The stages, which are the nodes of the integral, and their weights. */
  readonly nodes: readonly { U: number; u: number; A: number; weight: number }[];
  readonly kicks: readonly Scope[];
  /** ∫|R| dt: what the projection P_N adds to the equation. */
  readonly projection: number;
  /** The size of the terms of the equation. */
  readonly size: number;
}

function followed(wave: Wave, context: Context): Followed[] {
  const { solver, seed } = context;
  const window = windowOf(wave, context);
  const ΛΦe_i = noiseDirections(solver, window.initial, window.sigma);
  const W = solver.brownianPath(seed, 0);
  const steps = stepsOver(window, context).map((step) => {
    const ΔW = new Float64Array(ΛΦe_i.length);
    W.next(window.dt, ΔW);
    const { stages } = step.deterministic;
    return {
      ...step,
      dβ_i: [...ΔW],
      A: stages.map((u) => lambda(pressureSource(u))),
      R: stages.map(solver.projectionRemainder),
    };
  });
  return startingPoints(window.initial, context.sized(3, 8)).map((x0) => {
    let [q, projection, noise] = [x0, 0, 0];
    const kicks: Scope[] = [];
    const nodes = steps.flatMap(({ deterministic: step, kicks: [g], dβ_i, A, R }) => {
      const X = solver.characteristicStep(step, q);
      q = X.end;
      if (dβ_i.length > 0) kicks.push({ q, dβ_i, ΛΦe_i });
      noise += Math.abs(valueAt(dx(g), q));
      projection += step.dt * overStages(step.tableau, (i) => Math.abs(valueAt(R[i], X.stages[i])));
      return X.stages.map((x, i) => ({
        U: X.V[i],
        u: valueAt(step.stages[i], x),
        A: valueAt(A[i], x),
        weight: step.dt * step.tableau.b[i],
      }));
    });
    const ends = { U_0: valueAt(dx(window.initial), x0), U: valueAt(dx(steps[steps.length - 1].end), q) };
    const size = noise + total(nodes.map(({ U, u, A, weight }) => weight * (U ** 2 / 2 + u ** 2 + A)));
    return { ends, nodes, kicks, projection, size };
  });
}

/** The largest residual and its bound, both divided by the size of the terms. */
function held(formulas: FormulaBook, all: readonly Followed[]): { value: number; bound: Bound } {
  const size = greatest(all.map((one) => one.size));
  const misses = all.map(({ ends, nodes, kicks }) =>
    formulas.miss('slopeAlongFlow', {
      ...ends,
      M: total(kicks.map((kick) => formulas.number('slopeMartingale', kick))),
      'over s': nodes,
      'int()': (values: number[]) => total(values.map((value, k) => nodes[k].weight * value)),
    }),
  );
  return {
    value: greatest(misses) / size,
    bound: atMost(
      1e-7 + greatest(all.map(({ projection }) => projection)) / size,
      'the measured remainder of the projection P_N, and 1e-7 for steps of order 6',
    ),
  };
}

export default defineCheck({
  title: 'The slope along a characteristic',
  kind: 'observed',
  claim: `On every path, the slope $U$ along a characteristic $q$ has ${display('slopeAlongFlow', 'slopeMartingale')}`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) => followed(given, context));
    const window = windowOf(wave, context);
    return {
      inputs: windowInputs(window),
      notes: window.notes,
      measurements: context.formulas.judged((f) => [
        {
          quantity: 'the residual along a Galerkin solution, over the size of the terms',
          ...held(f, own),
          samples: own.length,
          diagnosis: 'The drift is not that of the Camassa-Holm equation.',
        },
      ]),
      controls: Object.entries({
        '−0.499 U² for −½U²': 'U = U_0 + int(s, -0.499 U^2 + u^2 - A) + M',
        '0.99 A': 'U = U_0 + int(s, -1/2 U^2 + u^2 - 0.99 A) + M',
        '0.99 M': 'U = U_0 + int(s, -1/2 U^2 + u^2 - A) + 0.99 M',
      }).map(([wrong, slopeAlongFlow]) => ({
        wrong,
        ...held(context.formulas.with({ slopeAlongFlow }), pulse.slice(0, 3)),
      })),
    };
  },
});
