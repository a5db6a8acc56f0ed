// An unstable scheme can converge on smooth data for a while, since only round-off is there to grow.
import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { diagnosed } from '#gate/diagnosis/hypotheses';
import { viscosity, withTerm } from '#gate/equation';
import { defineGridCheck } from '#gate/grid/check';
import type { GridSolver, GridTask } from '#gate/grid/grid-solver';
import { gridWith } from '#gate/grid/grids';
import { ownSolver } from '#gate/grid/own-solver';
import { WaveRun } from '#gate/grid/wave-run';
import { withPhases } from '#gate/grid/waves';
import { atMost, isWithin } from '#harness';
import { fromSeries, l2Norm, minus, plus, wavenumber } from '#spectral';

const CELLS = 6;
const COURANT = 0.04;

const bound = atMost(
  10,
  `the equation keeps their size, and Euler's method multiplies the fastest by 3.3 in ${CELLS} cells at the Courant number ${COURANT}`,
);

/** How much ripples of every wavelength grow on a stream of this speed, while it passes a few cells. */
async function growth(
  solver: GridSolver,
  speed: 1 | -1,
  seed: number,
): Promise<{ factor: number; request: GridTask }> {
  const length = solver.length ?? 7;
  const grid = gridWith(solver, Math.max(32, 2 * length));
  const modes = (grid.points - 1) >> 1;
  const ripples = withPhases(
    length,
    0,
    range(modes).map(() => 1e-4 / modes),
    new RandomStream('ripples', seed),
  );
  // Long waves outrun the stream.
  const fastest = solver.equation.rippleSpeed(wavenumber(ripples, modes));
  const time = (CELLS * length) / grid.points / fastest;
  const steps = Math.ceil(CELLS / Math.min(COURANT, solver.courant / 2));
  const stream = fromSeries(length, { mean: speed });
  const [calm, rippled] = [stream, plus(stream, ripples)].map(
    (initial) => new WaveRun(solver, { initial, time }),
  );
  const left = minus(await rippled.answer(grid, steps), await calm.answer(grid, steps));
  return { factor: l2Norm(left) / l2Norm(ripples), request: rippled.request(grid, steps) };
}

export default defineGridCheck({
  title: 'Ripples on the grid do not grow',
  kind: 'observed',
  claim:
    'In short steps, small ripples of every wavelength stay small on a uniform stream in either direction.',
  async run({ solver, seed }) {
    const [forward, backward] = [await growth(solver, 1, seed), await growth(solver, -1, seed)];
    const { factor, request } = forward.factor > backward.factor ? forward : backward;
    const isOneSided = isWithin(forward.factor, bound) || isWithin(backward.factor, bound);
    const cause = isOneSided
      ? `The scheme is unstable where u ${forward.factor > backward.factor ? '>' : '<'} 0: an upwind side must follow the sign of u.`
      : 'The scheme is unstable however short the steps: look for a stencil that leans downwind, or a viscosity of the wrong sign.';
    const sharpening = ownSolver(withTerm(solver.equation, viscosity(-0.02)));
    const measurement = { quantity: 'the factor by which ripples grow', value: factor, bound, samples: 2 };
    return {
      inputs: { points: request.values.length, steps: request.steps },
      measurements: [await diagnosed(measurement, request, [cause])],
      controls: [{ wrong: 'a viscosity of −0.02', value: (await growth(sharpening, 1, seed)).factor, bound }],
    };
  },
});
