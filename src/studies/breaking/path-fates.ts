import { greatest } from '#arrays';
import { DataPath, type SavedDataPath } from '#characteristics/from-data/data-path';
import { type Level, levelOf } from '#characteristics/from-data/levels';
import { type BrownianPath, brownianPath, type Increments, type StreamState } from '#galerkin';
import type { PathRunner, Pause, Turn } from '#runs/ensemble';
import type { Fate, Portrait } from '#spec/schemas/breaking';
import type { BreakingSetting } from './breaking-options.js';
import { Portraitist } from './portraitist.js';
import { type Reading, readingsOf } from './readings.js';
import { type Outcome, type Question, settle, type Trial } from './settle.js';

/** The first path also keeps what its page shows, if it was run. */
export type KeptFate = Fate & { readonly portrait?: Portrait };

interface SavedFate {
  /** Of the runs that are over, in the order in which `settle` asks for them. */
  readonly outcomes: readonly Outcome[];
  readonly running?: SavedDataPath & { readonly generator?: StreamState };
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

export function breakingPaths(setting: BreakingSetting): PathRunner<never, KeptFate, SavedFate> {
  const finder = fateFinder(setting);
  return (path, turn) => finder(() => brownianPath(setting.problem.seed, path), turn, path === 0);
}

/** `noise` starts the path afresh for each run. Only a `BrownianPath` can be paused. */
export type FateFinder = (
  noise: () => Increments & Partial<BrownianPath>,
  turn: Turn<SavedFate>,
  isPortrayed: boolean,
) => { kept: KeptFate } | Pause<SavedFate>;

export function fateFinder(setting: Question): FateFinder {
  const { problem, tolerance } = setting;
  const levels = new Map<Reading, Level[]>();
  function levelFor({ reading, level }: Trial): Level {
    const ofReading = levels.get(reading) ?? [];
    levels.set(reading, ofReading);
    return (ofReading[level] ??= levelOf(reading.profile, problem, tolerance, level));
  }

  return (noise, { saved, timeIsUp }, isPortrayed) => {
    const readings = readingsOf(problem, tolerance);
    const outcomes = [...(saved?.outcomes ?? [])];
    let { running, portrait } = saved ?? {};

    /** Nothing if the time is up first. */
    function run(trial: Trial): Outcome | undefined {
      const { carrier, ...stepping } = levelFor(trial);
      if (!carrier) return NO_START;
      const increments = noise();
      if (running?.generator) increments.restore?.(running.generator);
      const wave = new DataPath(carrier, problem, stepping, increments, running);
      const guide = isPortrayed && trial.reading === readings ? trial.guide : undefined;
      const portraitist = guide && new Portraitist(wave, readings, guide, running && portrait);
      portrait = portraitist?.portrait ?? portrait;
      do {
        wave.advance();
        portraitist?.look();
      } while (wave.status === 'going' && !timeIsUp());
      running = wave.status === 'going' ? { ...wave.save(), generator: increments.save?.() } : undefined;
      if (wave.status === 'going') return undefined;
      const { time, work } = wave.progress;
      const { value: leastA, label, position } = wave.leastA();
      return {
        status: wave.status,
        time,
        leastA,
        label,
        position,
        work,
        stretch: greatest(wave.labels.a) ** 2,
      };
    }

    const trials = settle(readings, setting);
    for (let count = 0, next = trials.next(); ; next = trials.next(outcomes[count++])) {
      if (next.done) return { kept: { ...next.value, ...(portrait && { portrait }) } };
      const outcome = outcomes[count] ?? run(next.value);
      // How many runs it will take is not known, so each counts for half of what is left.
      const fraction = 1 - 2 ** -(count + (running?.time ?? 0) / problem.endTime);
      if (!outcome) return { saved: { outcomes, running, portrait }, fraction };
      outcomes[count] = outcome;
    }
  };
}
