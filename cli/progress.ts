import { SingleBar } from 'cli-progress';

export interface Progress {
  /** The part of the work that is done, from 0 to 1. The first call gives the starting point. */
  update(fraction: number): void;
  /** Clears the bar. Call it before printing anything; a later `update` brings the bar back. */
  stop(): void;
}

/** Shorter work shows nothing. */
const QUIET_SECONDS = { terminal: 1, log: 10 };

/** Lines in a log come further and further apart, up to this. */
const LONGEST_SILENCE_SECONDS = 300;

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** A bar with the time left on a terminal, and now and then a plain line elsewhere. */
export function showProgress(label: string, stream: NodeJS.WriteStream = process.stderr): Progress {
  const isTerminal = stream.isTTY && process.env.TERM !== 'dumb';
  const started = performance.now();
  let dueAt = isTerminal ? QUIET_SECONDS.terminal : QUIET_SECONDS.log;
  let atStart: number | undefined;
  let bar: SingleBar | undefined;
  return {
    update(fraction) {
      atStart ??= fraction;
      const seconds = (performance.now() - started) / 1000;
      if (seconds < dueAt || fraction <= atStart) return;
      const left = formatDuration((seconds * (1 - fraction)) / (fraction - atStart));
      const status = `${Math.floor(100 * fraction)}%, about ${left} left`;
      if (!isTerminal) {
        stream.write(`${label}: ${status}\n`);
        dueAt = seconds + Math.min(seconds / 2 + QUIET_SECONDS.log, LONGEST_SILENCE_SECONDS);
      } else if (bar) bar.update(fraction, { status });
      else {
        // With `linewrap` it leaves the terminal's modes alone, which a kill could not restore.
        const format = `${label} [{bar}] {status}`;
        bar = new SingleBar({ stream, format, barsize: 30, clearOnComplete: true, linewrap: true });
        bar.start(1, fraction, { status });
      }
    },
    stop() {
      bar?.stop();
      bar = undefined;
    },
  };
}
