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
  for (const signal of signals) process.on(signal, onSignal);
  return release;
}
