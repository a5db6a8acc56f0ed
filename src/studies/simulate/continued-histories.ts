import {
  type Accuracy,
  accuracyOf,
  compared,
  type Comparison,
  firstLabels,
  moreLabels,
  restoredNormSquared,
} from '#characteristics/continuation/accuracy';
import { leastCellSlope, seriesOf } from '#characteristics/continuation/cell-profile';
import type { Cells } from '#characteristics/continuation/cells';
import { ContinuedPath, type PathState } from '#characteristics/continuation/continued-path';
import { type Survey, surveyOf } from '#characteristics/continuation/first-cells';
import { profileOf } from '#problem/profile/initial-source';
import type { PathResult, PathRunner } from '#runs/ensemble';
import { createSolver } from '#solver';
import { ascending, comparedSteps, type ContinuedSetting } from './recording.js';
import { type FirstPath, historyOf, type Measure, recorder, type Seen, type Sight } from './sightings.js';

export type ContinuedMeasure = Measure | 'labels' | 'error' | 'relativeErrors' | 'normError';

export interface ContinuedFirstPath extends FirstPath {
  readonly error: number;
}

/** One try at a path: a run with so many labels beside one with half as many. */
interface Attempt {
  readonly labels: number;
  /** How many went before it. */
  readonly earlier: number;
  readonly seen: readonly Seen[];
  readonly comparisons: readonly Comparison[];
  /** The finer and the coarser run, once they have begun. */
  readonly states?: readonly PathState[];
}

/** The paths of a continuation past breaking. Each is run again with more labels until it meets the tolerance. */
export function continuedPaths(
  setting: ContinuedSetting,
): PathRunner<ContinuedMeasure, ContinuedFirstPath, Attempt> {
  const { problem, continuation, outputs, snapshots } = setting;
  const { solution, tolerance } = continuation;
  const { length, modes } = problem.initial;
  const [recorded, checked] = [new Set([...outputs, ...snapshots]), new Set(comparedSteps(problem))];
  const stops = ascending([...recorded, ...checked]);
  const [solver, record] = [createSolver(), recorder(setting)];
  let known: Survey | undefined;

  const sightOf = (cells: Cells, survey: Survey, first: Comparison): Sight => ({
    coefficients: seriesOf(cells, modes).coefficients,
    normSquared: restoredNormSquared(cells, survey, first),
    leastSlope: () => leastCellSlope(cells),
  });

  /** Gives the attempt as far as it has come when it ends or the time is up. */
  function pursued(
    attempt: Attempt,
    survey: Survey,
    path: number,
    timeIsUp: () => boolean,
  ): Required<Attempt> {
    const [fine, coarse] = [2, 1].map((parts, index) => {
      const course = { ...problem, solution, labels: (parts * attempt.labels) / 2 };
      const start = attempt.states?.[index] ?? survey.cells(attempt.labels / 2, parts);
      return new ContinuedPath(solver, course, start, solver.brownianPath(problem.seed, path));
    });
    const [seen, comparisons] = [[...attempt.seen], [...attempt.comparisons]];
    let reached: Cells | undefined;
    do {
      const step = stops[seen.length];
      reached ??= fine.approach(step);
      const rough = reached && (checked.has(step) ? coarse.approach(step) : reached);
      if (!reached || !rough) continue;
      if (checked.has(step)) comparisons.push(compared(reached, rough, modes, fine.state.truncation));
      seen.push(recorded.has(step) ? record(sightOf(reached, survey, comparisons[0]), { path, step }) : {});
      reached = undefined;
    } while (seen.length < stops.length && !timeIsUp());
    return { ...attempt, seen, comparisons, states: [fine.save(), coarse.save()] };
  }

  function resultOf(
    { labels, seen }: Attempt,
    accuracy: Accuracy,
    path: number,
  ): PathResult<ContinuedMeasure, ContinuedFirstPath> {
    const { size, errors, normError } = accuracy;
    const relativeErrors = errors.map((error) => (size > 0 ? error / size : 0));
    const unresolvedFrom = [...checked].find((_, index) => relativeErrors[index] > tolerance);
    const { averaged, kept } = historyOf(setting, seen, path, unresolvedFrom);
    const error = errors[errors.length - 1];
    return {
      averaged: { ...averaged, labels: [labels], error: [error], relativeErrors, normError: [normError] },
      kept: kept && { ...kept, error },
    };
  }

  return (path, { saved, timeIsUp }) => {
    const survey = (known ??= surveyOf(profileOf(problem)));
    const fresh = (labels: number, earlier: number): Attempt => ({
      labels,
      earlier,
      seen: [],
      comparisons: [],
    });
    let next = saved ?? fresh(firstLabels(survey, length, continuation.labels), 0);
    for (;;) {
      const attempt = pursued(next, survey, path, timeIsUp);
      const { labels, earlier, seen, comparisons, states } = attempt;
      const done = seen.length / stops.length;
      if (done < 1) return { saved: attempt, fraction: continuation.labels ? done : progress(earlier, done) };
      const course = { solution, labels };
      const accuracy = accuracyOf(comparisons, survey, course);
      const isFinal = continuation.labels !== undefined || accuracy.met <= tolerance;
      const more = isFinal ? undefined : moreLabels(course, accuracy.met / tolerance, states[0].work);
      if (more === undefined) return resultOf(attempt, accuracy, path);
      next = fresh(more, earlier + 1);
    }
  };
}

/** The first attempt is a short trial, and the second is usually the last. */
function progress(earlier: number, done: number): number {
  return earlier === 0 ? 0.05 * done : 1 - (0.95 * (1 - 0.8 * done)) / 5 ** (earlier - 1);
}
