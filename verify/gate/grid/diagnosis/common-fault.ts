import { greatest, least } from '#arrays';
import { firstThatFits, ifAnswered, NOT_REPEATABLE } from '#gate/diagnosis/hypotheses';
import { dx, l2, maxNorm, minus } from '#gate/equation/state';
import { meanOf } from '#spectral';
import { formatNumber } from '#text/format';
import type { GridSubject } from '../check.js';
import { gridWith } from '../grids.js';
import { isWrongSpacing, rippleLag } from '../ripple-speed.js';
import { equationStudy } from '../solves-equation.js';
import { stepCounts, worstCount } from '../step-count.js';
import { MOST_DIFFERENCE, onTwoPeriods } from '../two-periods.js';
import type { WaveRun } from '../wave-run.js';
import { driftFault, measuredDrifts, unexplainedDrift } from './drift-fault.js';
import { RIGHT_SPACING, seamFault, spacingFault } from './ends-fault.js';
import { changeIn, oneStep, startOf } from './single-steps.js';

/**
 * Tests hypotheses against the solver's own answers, from the most basic, and gives the first that fits. The steps, the
 * spacing and the drift are blamed only if the measurement of their own check fails, so no cause contradicts a pass.
 */
export function commonGridFault({ low, high, positive }: GridSubject['runs']): Promise<string | undefined> {
  return firstThatFits([
    () => memoryFault(low, high),
    () => handlingFault(high),
    () => stepFault(positive),
    () => endsFault(high),
    async () => {
      const study = await ifAnswered(equationStudy([low, high]));
      if (study && study.worst.miss <= 1) return undefined;
      const drifts = await measuredDrifts([low, high, positive]);
      return firstThatFits([
        () => driftFault(high, drifts),
        () => seamFault(high),
        () => unexplainedDrift(high, drifts),
      ]);
    },
  ]);
}

async function memoryFault(run: WaveRun, other: WaveRun): Promise<string | false> {
  const grid = gridWith(run.solver, 64);
  const change = (one: WaveRun): ReturnType<typeof changeIn> =>
    changeIn(run.solver, oneStep(one, grid), grid);
  const [first, , again] = [await change(run), await change(other), await change(run)];
  return maxNorm(minus(again, first)) > 1e-7 * run.size && NOT_REPEATABLE;
}

/** A very short step must give the values back, but for a little smoothing. */
async function handlingFault(run: WaveRun): Promise<string | false> {
  const { solver, size } = run;
  const grid = gridWith(solver, 256);
  const request = oneStep(run, grid, 1e-9);
  const [u, change] = [startOf(solver, request, grid), await changeIn(solver, request, grid)];
  const cells = (-l2(change, dx(u)) / l2(dx(u), dx(u)) / u[0].length) * grid.points;
  const isMoved = Math.abs(cells) > 0.2 && Math.abs(cells) < 4;
  const withoutMean = solver.equation.fields.find(
    (_, j) => Math.abs(meanOf(change[j]) + meanOf(u[j])) < 1e-3 * Math.abs(meanOf(u[j])) - 1e-9 * size,
  );
  if (withoutMean) return `The mean of ${withoutMean} is lost. It need not be zero: keep mode 0.`;
  if (maxNorm(change) > (30 / grid.points) * size)
    return `A very short step changes the values. In the request and in the reply they are those of ${solver.equation.fields.join(' and ')} at x = jL/n, and not of a momentum. Look also for a clip, and at the scaling of the transforms.`;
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

async function endsFault(run: WaveRun): Promise<string | false | undefined> {
  const { solver } = run;
  const found = await ifAnswered(onTwoPeriods(run));
  if (found)
    return (
      found.difference > MOST_DIFFERENCE && firstThatFits([() => seamFault(run), () => spacingFault(run)])
    );
  if (solver.equation.stated) return undefined;
  if (!isWrongSpacing(await rippleLag(solver, run.length))) return undefined;
  const lagging = `A ripple has the speed that the spacing length/(n ± 1) would give it. ${RIGHT_SPACING}`;
  return firstThatFits([() => seamFault(run), lagging]);
}
