/** What asks a run to stop: the keyboard, a closed terminal, and a scheduler's warnings and limits. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGXCPU'] as const;
