import { setImmediate } from 'node:timers/promises';

/** What asks a run to stop: the keyboard, a closed terminal, and a scheduler's warnings and limits. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGXCPU'] as const;

/** Calls `cleanUp` before a signal ends the process. Returns a function that cancels this. */
export function beforeStop(cleanUp: () => void): () => void {
  const signals = [...STOP_SIGNALS, 'SIGQUIT'] as const;
  const release = (): void => signals.forEach((signal) => process.off(signal, onSignal));
  function onSignal(signal: NodeJS.Signals): void {
    release();
    cleanUp();
    // Listening took away the signal's usual effect, so it is raised again.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }
  // First in line, so that a listener for one signal only is still there to be counted.
  for (const signal of signals) process.prependListener(signal, onSignal);
  return release;
}

let held: Promise<void> | undefined;
let turnsToHold = 0;

/** A signal that comes before the present work returns to the event loop takes effect only then. */
export function holdSignals(): void {
  // Node looks for signals once in a turn of the loop, and may have done so already in this one.
  turnsToHold = 2;
  held ??= (async () => {
    const release = beforeStop(() => undefined);
    while (turnsToHold-- > 0) await setImmediate();
    release();
    held = undefined;
  })();
}

/** To be awaited between writing a file and long work on this thread, which a signal could otherwise not end. */
export async function signalsReleased(): Promise<void> {
  await held;
}
