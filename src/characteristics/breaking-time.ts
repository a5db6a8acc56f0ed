// TRANSITIONAL: only solver/other-periods imports this. It should take `breakingOf` from #studies/breaking/breaking-of.
import { NoAnswerError } from '#errors';
import type { Increments, Scheme } from '#galerkin';
import type { Fate } from '#spec/schemas/breaking';
import { CharacteristicPath } from './characteristic-path.js';
import { refined, resolutionFor } from './label-resolution.js';
import type { PathParts } from './parts.js';

export function breakingOf(
  solver: PathParts,
  problem: Scheme & { steps: number },
  noise: () => Increments,
): Fate {
  const first = resolutionFor(problem, 1e-5);
  const [coarse, fine] = [first, refined(first)].map(
    (resolution) =>
      new CharacteristicPath(solver, problem, noise(), resolution).advance(problem.steps).breaking,
  );
  if (!coarse && !fine) return { broke: false };
  if (!coarse || !fine) throw new NoAnswerError('Two resolutions disagree on whether the wave breaks.');
  return { broke: true, ...fine, timeError: Math.max(Math.abs(fine.time - coarse.time), 1e-6 * fine.time) };
}
