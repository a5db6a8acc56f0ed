// A search for the greatest value of a function of many dials, which may have corners and holes.

export interface Summit {
  readonly dials: number[];
  readonly height: number;
}

/**
 * Turns each dial in turn by a step of its own, which grows after a gain, and shrinks and turns round after a loss. Each
 * round ends by going on the way that it went (Hooke and Jeeves). `at` may move the dials, or find no value there.
 */
export function ascended(
  at: (dials: readonly number[]) => Summit | undefined,
  start: Summit,
  evaluations: number,
  enough: number = Infinity,
  firstSteps: readonly number[] = start.dials.map(() => 0.5),
): Summit {
  let [best, left] = [start, evaluations];
  const gains = (dials: readonly number[]): boolean => {
    const next = left-- > 0 && best.height < enough ? at(dials) : undefined;
    if (!next || !(next.height > best.height + 1e-13)) return false;
    best = next;
    return true;
  };
  const steps = [...firstSteps];
  while (left > 0 && best.height < enough && steps.some((step) => Math.abs(step) > 1e-4)) {
    const before = best.dials;
    steps.forEach((step, k) => {
      if (Math.abs(step) > 1e-4) steps[k] *= gains(best.dials.with(k, best.dials[k] + step)) ? 2 : -0.4;
    });
    while (gains(best.dials.map((value, k) => 2 * value - before[k])));
  }
  return best;
}
