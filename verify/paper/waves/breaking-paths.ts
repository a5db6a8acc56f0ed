import type { CharacteristicPath } from '#characteristics';
import { NotApplicable } from '#harness';
import { formatNumber } from '#text/format';
import type { Context } from '../context.js';
import { overPaths } from './over-paths.js';
import { endOf, type Wave } from './wave.js';

/** What `follow` gives on the paths that break. The proposition says nothing about the others. */
export function overBreakingPaths<Result>(
  context: Context,
  wave: Wave,
  wanted: number,
  follow: (path: CharacteristicPath, breakingTime: number) => Result,
): Result[] {
  const tried = overPaths(context, wave, { wanted }, (path, restart) => {
    const { breaking } = path.advance(wave.steps);
    return breaking ? [follow(restart(), breaking.time)] : [];
  });
  const results = tried.flat(1);
  // The pulse must break. If it does not, the empty sample makes the check fail.
  if (results.length === 0 && wave.isUsers) {
    const which = tried.length === 1 ? 'the wave does not break' : `none of ${tried.length} paths breaks`;
    throw new NotApplicable(`${which} by t = ${formatNumber(endOf(wave))}`);
  }
  return results;
}
