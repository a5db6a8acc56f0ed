import { greatest } from '#arrays';
import { DataPath, type SavedDataPath } from '#characteristics/from-data/data-path';
import { type Level, levelOf } from '#characteristics/from-data/levels';
import { brownianPath } from '#galerkin';
import type { PathRunner } from '#runs/ensemble';
import type { Fate, Portrait } from '#spec/schemas/breaking';
import type { BreakingSetting } from './breaking-options.js';
import { Portraitist } from './portraitist.js';
import { type Reading, readingsOf } from './readings.js';
import { type Outcome, settle, type Trial } from './settle.js';

/** The first path also keeps what its page shows, if it was run. */
export type KeptFate = Fate & { readonly portrait?: Portrait };

interface SavedFate {
  /** Of the runs that are over, in the order in which `settle` asks for them. */
  readonly outcomes: readonly Outcome[];
  readonly running?: SavedDataPath;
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
  const { problem, tolerance } = setting;
  const levels = new Map<Reading, Level[]>();
  function levelFor({ reading, level }: Trial): Level {
    const ofReading = levels.get(reading) ?? [];
    levels.set(reading, ofReading);
    return (ofReading[level] ??= levelOf(reading.profile, problem, tolerance, level));
  }

  return (path, { saved, timeIsUp }) => {
    const readings = readingsOf(problem, tolerance);
    const outcomes = [...(saved?.outcomes ?? [])];
    let { running, portrait } = saved ?? {};

    /** Nothing if the time is up first. */
    function run(trial: Trial): Outcome | undefined {
      const { carrier, ...stepping } = levelFor(trial);
      if (!carrier) return NO_START;
      const wave = new DataPath(carrier, problem, stepping, brownianPath(problem.seed, path), running);
      const guide = path === 0 && trial.reading === readings ? trial.guide : undefined;
      const portraitist = guide && new Portraitist(wave, readings, guide, running && portrait);
      portrait = portraitist?.portrait ?? portrait;
      do {
        wave.advance();
        portraitist?.look();
      } while (wave.status === 'going' && !timeIsUp());
      running = wave.status === 'going' ? wave.save() : undefined;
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
