import { greatest } from '#arrays';
import { CharacteristicPath, MOST_WORK, type SavedPath } from '#characteristics';
import type { Discretisation } from '#characteristics/layouts/layout';
import { levelOf } from '#characteristics/layouts/levels';
import type { BrownianPath, Increments, StreamState } from '#galerkin';
import type { PathRunner, Pause, Turn } from '#runs/ensemble';
import { createSolver, type Solver } from '#solver';
import type { Fate, Portrait } from '#spec/schemas/breaking';
import type { BreakingSetting } from './breaking-options.js';
import { Portraitist } from './portraitist.js';
import { type Interpretation, interpret } from './interpretations.js';
import { type Outcome, type Question, settle, type Run } from './settle.js';

/** The first path also keeps what its page shows, if it was run. */
export type KeptFate = Fate & { readonly portrait?: Portrait };

interface SavedFate {
  /** The outcomes of the runs that are over, in the order in which `settle` asks for them. */
  readonly outcomes: readonly Outcome[];
  readonly running?: SavedPath & { readonly generator?: StreamState };
  readonly portrait?: Portrait;
}

const NO_START: Outcome = {
  status: 'lost',
  time: 0,
  leastA: NaN,
  label: NaN,
  position: NaN,
  work: 0,
  stretch: 1,
};

export function breakingPaths(
  setting: BreakingSetting,
  solver: Solver = createSolver(),
): PathRunner<never, KeptFate, SavedFate> {
  const finder = fateFinder(setting);
  return (path, turn) =>
    finder(solver, () => solver.brownianPath(setting.problem.seed, path), turn, path === 0);
}

/** `noise` starts the path afresh for each run. Only a `BrownianPath` can be paused. */
export type FateFinder = (
  solver: Solver,
  noise: () => Increments & Partial<BrownianPath>,
  turn: Turn<SavedFate>,
  isPortrayed: boolean,
) => { kept: KeptFate } | Pause<SavedFate>;

export function fateFinder(setting: Question): FateFinder {
  const { problem, tolerance, series } = setting;
  const levels = new Map<Interpretation, (Discretisation | undefined)[]>();
  function discretisationFor({ interpretation, level }: Run): Discretisation | undefined {
    const known = levels.get(interpretation) ?? [];
    levels.set(interpretation, known);
    return (known[level] ??= levelOf({ ...interpretation, series }, problem, tolerance, level));
  }

  return (solver, noise, { saved, timeIsUp }, isPortrayed) => {
    const data = interpret(problem, tolerance);
    const outcomes = [...(saved?.outcomes ?? [])];
    let { running, portrait } = saved ?? {};

    /** It returns nothing if the time is up first. */
    function perform(run: Run): Outcome | undefined {
      const discretisation = discretisationFor(run);
      if (!discretisation) return NO_START;
      const increments = noise();
      const path = new CharacteristicPath(solver, problem, increments, discretisation);
      if (running) path.restore(running);
      if (running?.generator) increments.restore?.(running.generator);
      const guide = isPortrayed && run.interpretation === data ? run.guide : undefined;
      const portraitist = guide && new Portraitist(path, data, guide, running && portrait);
      portrait = portraitist?.portrait ?? portrait;
      running = undefined;
      do {
        path.moveTowards(problem.steps);
        const hasEnded = path.hasEnded(problem.steps);
        if (!hasEnded && path.work > MOST_WORK) return outcomeOf(path, true);
        portraitist?.look(hasEnded);
        if (hasEnded) return outcomeOf(path, path.isLost);
      } while (!timeIsUp());
      running = { ...path.save(), generator: increments.save?.() };
      return undefined;
    }

    const runs = settle(data, setting);
    for (let count = 0, next = runs.next(); ; next = runs.next(outcomes[count++])) {
      if (next.done) return { kept: { ...next.value, ...(portrait && { portrait }) } };
      const outcome = outcomes[count] ?? perform(next.value);
      // How many runs it will take is not known, so each counts for half of what is left.
      const fraction = 1 - 2 ** -(count + (running?.time ?? 0) / problem.endTime);
      if (!outcome) return { saved: { outcomes, running, portrait }, fraction };
      outcomes[count] = outcome;
    }
  };
}

function outcomeOf({ layout, labels, breaking, time, work }: CharacteristicPath, isLost: boolean): Outcome {
  const { value: leastA, label, position } = layout.leastA(labels);
  const status = isLost ? 'lost' : breaking ? 'broke' : 'survived';
  return { status, time, leastA, label, position, work, stretch: greatest(labels.a) ** 2 };
}
