import { atMost, type Bound, FALSE_ALARM_RATE } from '#harness';

/** The chance of at most k successes in n trials, summed term by term. */
export function chanceOfAtMost(k: number, n: number, p: number): number {
  if (k >= n) return 1;
  let [logTerm, sum] = [n * Math.log1p(-p), 0];
  for (let j = 0; j <= k; j++) {
    sum += Math.exp(logTerm);
    logTerm += Math.log(((n - j) / (j + 1)) * (p / (1 - p)));
  }
  return sum;
}

/** For the number of successes in n trials, if `tests` such counts share one false-alarm rate. */
export function countBound(n: number, p: number, tests: number = 1): Bound {
  const tail = FALSE_ALARM_RATE / (2 * tests);
  const leastWith = (chance: number): number => {
    let [low, high] = [-1, Math.ceil(n * p + 10 * Math.sqrt(n * p) + 20)];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (chanceOfAtMost(middle, n, p) > chance) high = middle;
      else low = middle;
    }
    return high;
  };
  return {
    ...atMost(leastWith(1 - tail), `the binomial distribution, with ${(n * p).toPrecision(4)} expected`),
    atLeast: leastWith(tail),
    falseAlarmRate: 2 * tail,
  };
}
