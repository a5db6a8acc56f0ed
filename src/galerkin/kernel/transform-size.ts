/** The measured time that a pass of each radix takes for a point, in units of a radix-4 pass. */
const PASS_COST = { 2: 0.7, 3: 1.05, 4: 1, 5: 1.75 };
/** The time for the rest of the drift, in the same units. */
const FIXED_COST = 1;

/**
 * The number M of complex points, or 2M real ones, on which the kernel forms products of degree N: the cheapest
 * 4 · 2ᵃ3ᵇ5ᶜ with 2M > 3N. It is chosen by a model, not by timing, since results must not depend on the machine.
 */
export function transformPoints(modes: number): number {
  let best = { points: 0, cost: Infinity };
  for (let fives = 0, start = 4; fives <= 2; fives++, start *= 5) {
    for (let threes = 0, odd = start; threes <= 3; threes++, odd *= 3) {
      let [points, twos] = [odd, 0];
      for (; 2 * points <= 3 * modes; points *= 2) twos++;
      const passes =
        (twos >> 1) * PASS_COST[4] + (twos & 1) * PASS_COST[2] + threes * PASS_COST[3] + fives * PASS_COST[5];
      const cost = points * (FIXED_COST + passes);
      if (cost < best.cost) best = { points, cost };
    }
  }
  return best.points;
}
