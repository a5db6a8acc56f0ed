import {
  type Accuracy,
  accuracyOf,
  compared,
  type Comparison,
  firstLabels,
  moreLabels,
  restoredNormSquared,
  splittingErrorOf,
} from '#characteristics/continuation/accuracy';
import { leastCellSlope, seriesOf } from '#characteristics/continuation/cell-profile';
import type { Cells } from '#characteristics/continuation/cells';
import { ContinuedPath, type PathState } from '#characteristics/continuation/continued-path';
import { type Survey, surveyOf } from '#characteristics/continuation/first-cells';
import { type BrownianPath, summedFrom } from '#galerkin';
import type { Problem } from '#problem/problem';
import { profileOf } from '#problem/profile/initial-source';
import type { PathResult, PathRunner } from '#runs/ensemble';
import { createSolver } from '#solver';
import { ascending, comparedSteps, type ContinuedSetting } from './recording.js';
import { type FirstPath, historyOf, type Measure, recorder, type Seen, type Sight } from './sightings.js';

export type ContinuedMeasure =
  Measure | 'labels' | 'error' | 'relativeErrors' | 'normError' | 'splittingError';

export interface ContinuedFirstPath extends FirstPath {
  readonly error: number;
}

/** One attempt at a path: a run with this many labels, a run with half as many and, with noise, a third with twice the dt. */
interface Attempt {
  readonly labels: number;
  /** How many attempts came before it. */
  readonly earlier: number;
  readonly seen: readonly Seen[];
  readonly comparisons: readonly Comparison[];
  /** The states of its runs, once they have begun. */
  readonly states?: readonly PathState[];
}

/** Each run divides the first cells into `parts`, and takes `span` steps of dt as one. */
const PLANS = [
  { parts: 2, span: 1 },
  { parts: 1, span: 1 },
  { parts: 1, span: 2 },
];

/** Whether there is noise, and steps enough to measure the splitting's error. */
export function canDoubleStep({ sigma, steps }: Problem): boolean {
  return sigma.length > 0 && steps > 1;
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
  const plans = canDoubleStep(problem) ? PLANS : PLANS.slice(0, 2);
  let known: Survey | undefined;

  const sightOf = (cells: Cells, survey: Survey, first: Comparison): Sight => ({
    coefficients: seriesOf(cells, modes).coefficients,
    normSquared: restoredNormSquared(cells, survey, first),
    leastSlope: () => leastCellSlope(cells),
  });

  /** Continues the attempt until it ends or the time is up. */
  function pursued(
    attempt: Attempt,
    survey: Survey,
    path: number,
    timeIsUp: () => boolean,
  ): Required<Attempt> {
    const runs = plans.map(({ parts, span }, index) => {
      const course = { ...problem, solution, dt: span * problem.dt, labels: (parts * attempt.labels) / 2 };
      const start = attempt.states?.[index] ?? survey.cells(attempt.labels / 2, parts);
      return new ContinuedPath(solver, course, start, joined(solver.brownianPath(problem.seed, path), span));
    });
    const [seen, comparisons] = [[...attempt.seen], [...attempt.comparisons]];
    let reached: Cells[] = [];
    do {
      const step = stops[seen.length];
      const due = checked.has(step) ? plans.filter(({ span }) => step % span === 0).length : 1;
      while (reached.length < due) {
        const cells = runs[reached.length].approach(step / plans[reached.length].span);
        if (!cells) break;
        reached.push(cells);
      }
      if (reached.length < due) continue;
      if (checked.has(step)) comparisons.push(compared(reached, modes, runs[0].truncation));
      seen.push(
        recorded.has(step) ? record(sightOf(reached[0], survey, comparisons[0]), { path, step }) : {},
      );
      reached = [];
    } while (seen.length < stops.length && !timeIsUp());
    return { ...attempt, seen, comparisons, states: runs.map((run) => run.save()) };
  }

  function resultOf(
    { labels, seen, comparisons }: Attempt,
    accuracy: Accuracy,
    path: number,
  ): PathResult<ContinuedMeasure, ContinuedFirstPath> {
    const { size, errors, normError } = accuracy;
    const relativeErrors = errors.map((error) => (size > 0 ? error / size : 0));
    const unresolvedFrom = [...checked].find((_, index) => relativeErrors[index] > tolerance);
    const { averaged, kept } = historyOf(setting, seen, path, unresolvedFrom);
    const error = errors[errors.length - 1];
    return {
      averaged: {
        ...averaged,
        labels: [labels],
        error: [error],
        relativeErrors,
        normError: [normError],
        splittingError: [splittingErrorOf(comparisons, problem.splitting)],
      },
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
      const course = { solution, labels, length };
      const accuracy = accuracyOf(comparisons, survey, course);
      const isFinal = continuation.labels !== undefined || accuracy.met <= tolerance;
      const more = isFinal ? undefined : moreLabels(course, accuracy.met / tolerance, states[0].work);
      if (more === undefined) return resultOf(attempt, accuracy, path);
      next = fresh(more, earlier + 1);
    }
  };
}

/** The same path, with each increment the sum of `span` of its own. */
function joined(path: BrownianPath, span: number): BrownianPath {
  return span === 1 ? path : { ...path, next: (dt, out) => summedFrom(path, dt / span).next(dt, out) };
}

/** The first attempt is a short one, and the second is usually the last. */
function progress(earlier: number, done: number): number {
  return earlier === 0 ? 0.05 * done : 1 - (0.95 * (1 - 0.8 * done)) / 5 ** (earlier - 1);
}
