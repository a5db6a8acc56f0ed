import { greatest, range } from '#arrays';
import { CharacteristicPath, type Labels, resolutionFor } from '#characteristics';
import { type Flows, type SplittingName, Trajectory } from '#galerkin';
import { atMost, type Bound, NotApplicable } from '#harness';
import { type Context, defineCheck } from '#paper/context';
import { accurate, type Window, windowInputs, windowOf } from '#paper/waves/galerkin-window';
import { type Wave, waveOf, withPulse } from '#paper/waves/wave';
import type { Solver } from '#solver';
import { dx, type Field, maxNorm, valueAt, withModes } from '#spectral';

const FLOOR = 1e-8;

/** The larger relative distance, in u and in uₓ, at up to 512 of the labels. */
function distance(u: Field, { count, y, U, a, b }: Labels): number {
  const at = range(Math.min(count, 512)).map((index) => index * Math.max(1, count / 512));
  const relative = (f: Field, carried: (j: number) => number): number =>
    greatest(at.map((j) => Math.abs(valueAt(f, y[j]) - carried(j)))) / maxNorm(f);
  return Math.max(
    relative(u, (j) => U[j]),
    relative(dx(u), (j) => b[j] / a[j]),
  );
}

/** Distances between the solvers on one noise path. `scale` multiplies N, the labels and the steps. */
interface Comparison {
  readonly window: Window & { splitting: SplittingName };
  readonly labelCount: number;
  readonly coarse: number;
  readonly fine: number;
  readonly withOwnMethod: (substeps: number) => number;
  readonly onOtherPath: (scale: number) => number;
}

function solversOn(wave: Wave, context: Context): Comparison {
  const { solver, seed, problem } = context;
  const window = { ...windowOf(wave, context), splitting: problem?.splitting ?? 'lie' };
  if (maxNorm(dx(window.initial)) === 0 && !window.sigma.some(Boolean))
    throw new NotApplicable(`the data has no mode below ${window.dataModes}, and more would cost too much`);
  const labelCount = 2 * resolutionFor(window, 1e-7).labels;

  const galerkin = (stepping: Solver, scale: number, substeps: number): Field => {
    const initial = withModes(window.initial, scale * window.initial.modes);
    const trajectory = new Trajectory(stepping, { ...window, initial }, solver.brownianPath(seed, 0));
    const flows: Flows = {
      deterministic: (dt) => range(substeps).forEach(() => trajectory.deterministic(dt / substeps)),
      stochastic: (dt) => trajectory.stochastic(dt),
    };
    range(window.steps).forEach(() => solver.splittings[window.splitting](flows, window.dt));
    return trajectory.state();
  };
  const labels = (scale: number, path: number = 0): Labels =>
    new CharacteristicPath(solver, window, solver.brownianPath(seed, path), {
      labels: scale * labelCount,
      stride: (window.dt * window.pace) / scale,
    }).advance(window.steps).labels;

  const [fineField, fineLabels] = [galerkin(accurate(solver), 2, 2), labels(2)];
  const coarseField = galerkin(accurate(solver), 1, 1);
  return {
    window,
    labelCount,
    coarse: distance(coarseField, labels(1)),
    fine: distance(fineField, fineLabels),
    withOwnMethod: (substeps) => distance(galerkin(solver, 1, substeps), fineLabels),
    onOtherPath: (scale) => distance(scale === 1 ? coarseField : fineField, labels(scale, 1)),
  };
}

function converging(coarse: number): Bound {
  return atMost(coarse / 2 + FLOOR, `half the distance before the doubling, and ${FLOOR} for round-off`);
}

export default defineCheck({
  title: 'The two solvers converge to each other',
  kind: 'rate',
  claim: String.raw`On one noise path, the Galerkin scheme and the solver along characteristics tend to the same $u$ and $u_x$. They share the noise and no other formula.`,
  run(context) {
    const [own, pulse] = withPulse(waveOf(context.problem), (wave) => solversOn(wave, context));
    const { window, labelCount, coarse, fine } = own;
    const [long, short] = [own.withOwnMethod(1), own.withOwnMethod(2)];
    const [N, method] = [window.initial.modes, context.solver.tableau.name];
    const diagnosis = 'One of the two solvers does not solve the equation.';
    return {
      inputs: { ...windowInputs(window), splitting: window.splitting },
      notes: window.notes,
      measurements: [
        {
          quantity: 'their relative distance after doubling the modes, the labels and the steps',
          value: fine,
          bound: converging(coarse),
          samples: window.steps,
          diagnosis,
        },
        {
          quantity: "the same with the run's own method, after doubling its steps",
          value: short,
          bound: atMost(
            0.75 * long + 2 * Math.abs(coarse - fine) + FLOOR,
            'order 1 would halve the distance, down to what N modes cannot carry',
          ),
          samples: window.steps,
          diagnosis,
        },
      ],
      controls: [
        { wrong: 'another noise path', value: pulse.onOtherPath(2), bound: converging(pulse.onOtherPath(1)) },
      ],
      tables: [
        {
          title: 'The larger relative distance, in u and in uₓ',
          columns: ['method', 'N', 'steps', 'labels', 'distance'],
          rows: [
            [method, N, window.steps, 2 * labelCount, long],
            [method, N, 2 * window.steps, 2 * labelCount, short],
            ['gauss3', N, window.steps, labelCount, coarse],
            ['gauss3', 2 * N, 2 * window.steps, 2 * labelCount, fine],
          ],
        },
      ],
    };
  },
});
