import betaQuantile from '@stdlib/stats-base-dists-beta-quantile';

export interface Proportion {
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

/** The exact interval of Clopper and Pearson. Each end is wrong with probability at most (1 − confidence)/2. */
export function binomialInterval(successes: number, trials: number, confidence: number = 0.95): Proportion {
  const tail = (1 - confidence) / 2;
  const failures = trials - successes;
  return {
    estimate: successes / trials,
    lower: successes === 0 ? 0 : betaQuantile(tail, successes, failures + 1),
    upper: failures === 0 ? 1 : betaQuantile(1 - tail, successes + 1, failures),
  };
}
