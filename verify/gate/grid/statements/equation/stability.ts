// An unstable scheme can converge on smooth data for a while, since only round-off is there to grow.
import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { diagnosed, ifAnswered } from '#gate/diagnosis/hypotheses';
import { type Equation, type Start, viscosity } from '#gate/equation/equation';
import { l2Norm, lengthOf, minus, withModes } from '#gate/equation/state';
import { defineGridCheck } from '#gate/grid/check';
import { type GridSolver, type GridTask, pointsIn } from '#gate/grid/grid-solver';
import { type Grid, gridWith } from '#gate/grid/grids';
import { ownSolver } from '#gate/grid/own-solver';
import { MARGIN, stepAt, WaveRun } from '#gate/grid/wave-run';
import { rippled } from '#gate/grid/waves';
import { atMost, isWithin } from '#harness';

const CELLS = 6;
const COURANT = 0.04;
/** Our own solver works on its own grid, whichever grids the solver takes. */
const [OWN_MODES, OWN_STEPS] = [15, 24];
const MOST_NATURAL = 30;

const bound = atMost(
  10,
  `it is counted beyond what the equation itself does to them, and Euler's method multiplies the fastest by 3.3 in ${CELLS} cells at the Courant number ${COURANT}`,
);

interface Growth {
  readonly factor: number;
  readonly request: GridTask;
  /** The factor in a solver of the heat equation backwards, whose shortest wave should grow by e⁵. */
  readonly backwards: () => Promise<number>;
}

/** How much ripples of every wavelength grow on a stream in this direction, while it passes a few cells. */
async function growth(solver: GridSolver, direction: 1 | -1, seed: number): Promise<Growth> {
  const { equation } = solver;
  const calm = equation.stream(direction, solver.length);
  const length = lengthOf(calm.initial);
  const grid = gridWith(solver, equation.paper ? Math.max(32, 2 * length) : 32);
  const modes = (grid.points - 1) >> 1;
  const sizes = range(modes).map(() => 1e-4 / modes);
  const start = rippled(solver, calm, sizes, new RandomStream('ripples', seed));
  const courant = Math.min(COURANT, solver.courant / 2);
  const dt = stepAt(courant / MARGIN, solver, start, grid);
  let steps = Math.ceil(CELLS / courant);
  const factorIn = async (
    one: GridSolver,
    { initial, given }: Start,
    on: Grid,
    count: number,
  ): Promise<number> => {
    const [before, after] = [calm, { initial, given }].map(
      (data) => new WaveRun(one, { ...data, time: steps * dt }),
    );
    const left = minus(await after.answer(on, count), await before.answer(on, count));
    return l2Norm(left) / l2Norm(minus(initial, calm.initial));
  };
  const inOwnSolver = (drift: Equation['drift']): Promise<number> => {
    const resolved = { ...start, initial: withModes(start.initial, OWN_MODES) };
    return factorIn(ownSolver({ ...equation, drift }), resolved, { points: 32, periods: 1 }, OWN_STEPS);
  };
  const ownFactor = async (): Promise<number> =>
    equation.paper ? 1 : ((await ifAnswered(inOwnSolver(equation.drift))) ?? Infinity);
  // Where the equation makes ripples grow, the run ends while they are still small.
  let natural = await ownFactor();
  while (natural > MOST_NATURAL && steps > 1) {
    steps = Math.ceil(steps / 2);
    natural = await ownFactor();
  }
  const time = steps * dt;
  const κ = (2 * Math.PI * Math.min(modes, OWN_MODES)) / length;
  return {
    factor: (await factorIn(solver, start, grid, steps)) / Math.max(1, natural),
    request: new WaveRun(solver, { ...start, time }).request(grid, steps),
    backwards: () => inOwnSolver(viscosity(-5 / time / κ ** 2)),
  };
}

export default defineGridCheck({
  title: 'Ripples on the grid do not grow',
  kind: 'observed',
  claim:
    'In short steps, small ripples of every wavelength stay small on a uniform stream in either direction.',
  async run({ solver, seed }) {
    const [forward, backward] = [await growth(solver, 1, seed), await growth(solver, -1, seed)];
    const { factor, request } = forward.factor > backward.factor ? forward : backward;
    const isOneSided =
      solver.equation.paper && (isWithin(forward.factor, bound) || isWithin(backward.factor, bound));
    const cause = isOneSided
      ? `The scheme is unstable where u ${forward.factor > backward.factor ? '>' : '<'} 0: an upwind side must follow the sign of u.`
      : 'The scheme is unstable in very short steps: look for a stencil that leans downwind, or a viscosity of the wrong sign.';
    const measurement = { quantity: 'the factor by which ripples grow', value: factor, bound, samples: 2 };
    return {
      inputs: { points: pointsIn(request.values), steps: request.steps },
      measurements: [await diagnosed(measurement, request, [cause])],
      controls: [{ wrong: 'a negative viscosity', value: await forward.backwards(), bound }],
    };
  },
});
