export interface Timed {
  readonly seconds: number;
}

export interface TimedJob<Result extends Timed> {
  readonly repetitions: number;
  readonly run: () => Result;
}

/**
 * Runs the jobs in turn, round after round, so that a busy spell of the machine meets them all, and keeps each
 * one's fastest run: disturbances only ever add time.
 */
export function fastestOfEach<Result extends Timed>(jobs: readonly TimedJob<Result>[]): Result[] {
  const fastest: Result[] = [];
  for (let round = 0; jobs.some(({ repetitions }) => round < repetitions); round++) {
    jobs.forEach(({ repetitions, run }, index) => {
      if (round >= repetitions) return;
      const result = run();
      if (round === 0 || result.seconds < fastest[index].seconds) fastest[index] = result;
    });
  }
  return fastest;
}

export function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** For work in this process. It is the clock that the C peer reads. */
export function processorSecondsOf(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}
