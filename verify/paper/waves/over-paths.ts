import { greatest, range } from '#arrays';
import { CharacteristicPath, isNoisy, refined, type Resolution } from '#characteristics';
import type { Increments } from '#galerkin';
import { NotApplicable } from '#harness';
import { dx, interpolate, valuesOnGrid } from '#spectral';
import type { Context } from '../context.js';
import type { Wave } from './wave.js';

/** `restart` takes the path back to t = 0 with the same noise. */
type Follow<Result> = (path: CharacteristicPath, restart: () => CharacteristicPath) => Result;

/**
 * Follows `wanted` paths along characteristics, or one if there is no noise. On the user's data each path is first
 * refined until it has settled, and there may be as few as `fewest` paths if that is costly.
 */
export function overPaths<Result>(
  context: Context,
  wave: Wave,
  { wanted, fewest = 1 }: { wanted: number; fewest?: number },
  follow: Follow<Result>,
): Result[] {
  const { solver, seed } = context;
  const count = isNoisy(wave) ? wanted : 1;
  const allowed = context.sized(1e7, 4e7);
  const budget = { work: allowed };
  const results: Result[] = [];
  let path: CharacteristicPath | undefined;
  for (const number of range(count)) {
    const noise = (): Increments => solver.brownianPath(seed, number);
    const start = (resolution: Resolution): CharacteristicPath =>
      new CharacteristicPath(solver, wave, noise(), resolution);
    const current = wave.isUsers ? settled(wave, start, budget) : (path ??= start(wave.resolution));
    if (!current) break;
    const restart = (): CharacteristicPath => current.restart(noise());
    results.push(follow(restart(), restart));
    // Once there are enough paths, only a fifth of the allowance is spent. The rest is a reserve for getting that far.
    if (results.length >= fewest && budget.work < 0.8 * allowed) break;
  }
  if (results.length < Math.min(fewest, count)) {
    throw new NotApplicable(
      `resolving this problem along characteristics costs more than the ${context.profile} profile allows`,
    );
  }
  return results;
}

/** Refines the path until two resolutions in a row end at the same state. Undefined if the budget runs out first. */
function settled(
  wave: Wave,
  start: (resolution: Resolution) => CharacteristicPath,
  budget: { work: number },
): CharacteristicPath | undefined {
  let coarse: Float64Array | undefined;
  for (let { resolution } = wave; ; resolution = refined(resolution)) {
    // A unit of work is a Runge-Kutta step of one label, which costs about as much as 50 modes of noise.
    const substeps = Math.ceil((wave.dt * wave.pace) / resolution.stride);
    const perStep = resolution.labels * (substeps + wave.sigma.length / 50);
    if (perStep * Math.min(wave.steps, 50) > budget.work) return undefined;
    const path = start(resolution);
    for (let k = 0; k < wave.steps && !path.breaking; k++) {
      if ((budget.work -= perStep) < 0) return undefined;
      path.advance();
    }
    const { a } = path.labels;
    if (coarse && greatest(coarse.map((value, j) => Math.abs(value - a[2 * j]))) <= 10 * wave.tolerance)
      return path;
    coarse = a;
  }
}

/** ∂/∂ξ of periodic values at the labels. */
export function labelDerivative(length: number, values: Float64Array): Float64Array {
  return valuesOnGrid(dx(interpolate(length, values)), values.length);
}
