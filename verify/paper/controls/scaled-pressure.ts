import type { Solver } from '#solver';

/** The pressure along characteristics, and its derivative, too large by a factor. */
export function scaledPressure({ labelPressure }: Solver, factor: number): Solver['labelPressure'] {
  return (count) => {
    const right = labelPressure(count);
    return (labels) => {
      const { P, Px } = right(labels);
      return { P: P.map((value) => factor * value), Px: Px.map((value) => factor * value) };
    };
  };
}
