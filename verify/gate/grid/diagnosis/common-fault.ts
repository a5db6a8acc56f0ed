import { greatest, least } from '#arrays';
import { firstThatFits, NOT_REPEATABLE } from '#gate/diagnosis/hypotheses';
import { dx, l2, maxNorm, meanOf, minus } from '#spectral';
import { formatNumber } from '#text/format';
import type { GridSubject } from '../check.js';
import { gridWith } from '../grids.js';
import { isWrongSpacing, rippleLag } from '../ripple-speed.js';
import { stepCounts, worstCount } from '../step-count.js';
import { MOST_DIFFERENCE, onTwoPeriods } from '../two-periods.js';
import { WaveRun } from '../wave-run.js';
import { driftFault } from './drift-fault.js';

/** Tests hypotheses against the solver's own answers, from the most basic, and gives the first that fits. */
export function commonGridFault({ low, high, positive }: GridSubject['runs']): Promise<string | undefined> {
  return firstThatFits([
    () => memoryFault(low, high),
    () => handlingFault(high),
    () => stepFault(positive),
    () => spacingFault(high),
    () => driftFault([low, high, positive]),
  ]);
}

function oneStep({ solver, wave }: WaveRun, dt: number): WaveRun {
  return new WaveRun(solver, { initial: wave.initial, time: dt });
}

async function memoryFault(run: WaveRun, other: WaveRun): Promise<string | false> {
  const grid = gridWith(run.solver, 64);
  const first = await oneStep(run, run.longestStep(grid)).answer(grid, 1);
  await oneStep(other, other.longestStep(grid)).answer(grid, 1);
  return (
    run.distance(await oneStep(run, run.longestStep(grid)).answer(grid, 1), first, grid.points) > 1e-7 &&
    NOT_REPEATABLE
  );
}

/** A very short step must give the values back, but for a little smoothing. */
async function handlingFault(whole: WaveRun): Promise<string | false> {
  const grid = gridWith(whole.solver, 256);
  const run = oneStep(whole, 1e-9 * whole.longestStep(grid));
  const u = run.wave.initial;
  const change = minus(await run.answer(grid, 1), u);
  const cells = (-l2(change, dx(u)) / l2(dx(u), dx(u)) / u.length) * grid.points;
  const isMoved = Math.abs(cells) > 0.2 && Math.abs(cells) < 4;
  if (Math.abs(meanOf(change) + meanOf(u)) < 1e-3 * run.size)
    return 'The mean of u is lost. It need not be zero: keep mode 0, whose drift is zero.';
  if (maxNorm(change) > (30 / grid.points) * run.size)
    return `A very short step changes the values. In the request and in the reply they are u at x = jL/n, and not ${whole.solver.equation.momentum.text}. Look also for a clip, and at the scaling of the transforms.`;
  return (
    isMoved &&
    `A very short step moves the wave by ${formatNumber(cells, 2)} h: an index is off, or the values are taken for those of cell centres.`
  );
}

async function stepFault(run: WaveRun): Promise<string | false> {
  const counts = await stepCounts(run);
  const { excess, request } = worstCount(counts);
  const wholes = counts.map((count) => Math.round(count.excess));
  const isWhole = counts.every((count, j) => Math.abs(count.excess - wholes[j]) < 0.2);
  // A drift that is too fast by a factor gains with every step.
  const isProportional = counts.every((count, j) => wholes[j] === wholes[0] * count.request.steps);
  if (!isWhole || isProportional || Math.abs(excess) <= 0.5) return false;
  const taken = `Asked for ${request.steps}, the solver goes as far as ${request.steps + Math.round(excess)} steps of length dt`;
  if (wholes.slice(0, 4).every((whole) => whole === 0) || greatest(wholes) - least(wholes) === 1)
    return `${taken}, though it is right for other dt: count the steps, since steps·dt/dt and a sum of dt's are rounded.`;
  return `${taken}: check the loop's bounds; dt is one step, not the whole time.`;
}

async function spacingFault(run: WaveRun): Promise<string | false> {
  const found = await onTwoPeriods(run);
  // A solver that ignores the length differs by far more.
  const isWrong = found
    ? found.difference > MOST_DIFFERENCE && found.difference < 3
    : isWrongSpacing(await rippleLag(run.solver, run.wave.initial.length));
  return (
    isWrong &&
    `${found ? 'The answer changes by about one part in n when the grid holds two periods' : "A ripple's speed is off by about one part in n"}: ` +
      'the spacing must be length/n, not length/(n − 1), since x = length is no grid point (linspace needs endpoint=False), ' +
      'and every stencil must wrap around.'
  );
}
