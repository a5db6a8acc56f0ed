// An order read off errors under refinement, and what it says of a claim.
import { greatest, range } from '#arrays';

export interface Rung {
  /** h or dt, in any unit. */
  readonly spacing: number;
  /** Relative to max|u|. */
  readonly error: number;
  /** Set if the error is a difference from the answer with this finer spacing. */
  readonly finer?: number;
  /** How coarsely the answers were rounded, relative to max|u|. */
  readonly grain?: number;
}

/** `hidden`: the errors are at round-off, or at the solver's own tolerance, before they show an order. */
export type Standing = 'holds' | 'refuted' | 'unclear' | 'hidden';

export interface ObservedOrder {
  readonly rungs: readonly Rung[];
  /** From each error that stands clear of the floor to the next. */
  readonly orders: readonly number[];
  readonly standing: Standing;
  readonly estimate: number;
  /** Twice what the last refinement changed the order: a next term in the error's expansion leaves half of that. */
  readonly halfWidth?: number;
  /** The estimate comes from a fall to the floor, and the order may be much higher. */
  readonly isLowerBound: boolean;
  /** Refining further would not change the standing. */
  readonly isSettled: boolean;
}

/** How far under its claim an order may be measured: the terms after the leading one are not yet gone. */
export const SHORTFALL = 0.2;

const ROUND_OFF = 2e-14;

/** Errors under this that stop falling are the solver's tolerance, or its arithmetic. */
const LOOSEST_TOLERANCE = 1e-6;

export function observedOrder(
  rungs: readonly Rung[],
  claim: number,
  leastFloor: number = ROUND_OFF,
): ObservedOrder {
  const all = range(rungs.length - 1).map((j) => orderBetween(rungs[j], rungs[j + 1]));
  const stall = rungs.findIndex(({ error }, j) => j > 0 && error < LOOSEST_TOLERANCE && !(all[j - 1] > 0.5));
  const stalled = stall < 0 ? [] : rungs.slice(stall).map(({ error }) => error);
  const floor = greatest([leastFloor, ...stalled, ...rungs.map(({ grain = 0 }) => grain)]);
  const onFloor = rungs.findIndex(({ error }) => error < 10 * floor);
  const orders = onFloor < 0 ? all : all.slice(0, Math.max(0, onFloor - 1));
  const fall =
    onFloor > 0
      ? orderBetween(rungs[onFloor - 1], { ...rungs[onFloor], error: rungs[onFloor].error + floor })
      : NaN;

  const [last = NaN, before, earlier] = orders.toReversed();
  const isLowerBound = !(last >= claim - SHORTFALL) && fall >= claim - SHORTFALL;
  const estimate = isLowerBound ? fall : last;
  const change = Math.abs(last - before);
  const contamination = (2 * floor) / rungs[orders.length].error;
  const halfWidth = isLowerBound || before === undefined ? undefined : 0.01 + 2 * change + contamination;

  let standing: Standing = 'unclear';
  if (estimate >= claim - SHORTFALL) standing = 'holds';
  else if (estimate + (halfWidth ?? 0.4) < claim - SHORTFALL) standing = 'refuted';
  // An order that is short of the claim twice, and sinks or is next to none, will not come back to it.
  else if (before < claim - SHORTFALL && (last < 0.4 || (last < before && change < 0.7)))
    standing = 'refuted';
  else if (onFloor >= 0 && orders.length < 2) standing = 'hidden';
  // An order on its way down may be heading for the one below. One that scatters about the claim, as that of particles does, is not.
  const drop = Math.max(0, before - last);
  const isStaying = (drop < 0.15 && last - drop >= claim - SHORTFALL) || (drop < 0.35 && before >= claim);
  const isNotRising = last < 0.4 || (change < 0.1 && Math.abs(before - earlier) < 0.25);
  const isSteady = standing === 'holds' ? isStaying : standing === 'refuted' && isNotRising;
  return { rungs, orders, standing, estimate, halfWidth, isLowerBound, isSettled: onFloor >= 0 || isSteady };
}

/** An iteration's tolerance makes the smallest errors erratic without stopping their fall. The larger ones then decide. */
export function aboveTolerance(order: ObservedOrder, claim: number): ObservedOrder {
  const isErratic =
    order.standing === 'unclear' || (order.standing === 'refuted' && (order.halfWidth ?? 0) > 0.3);
  if (!isErratic) return order;
  const raised = [1e-12, 1e-11, 1e-10, 1e-9].map((floor) => observedOrder(order.rungs, claim, floor));
  return raised.find(({ standing }) => standing === 'holds') ?? order;
}

/** Takes `leastRungs` of the `count` that there are, and more until the order is settled. */
export async function orderUnderRefinement(
  rungAt: (index: number) => Promise<Rung>,
  { count, leastRungs, claim }: { count: number; leastRungs: number; claim: number },
): Promise<ObservedOrder> {
  const rungs: Rung[] = [];
  for (;;) {
    rungs.push(await rungAt(rungs.length));
    const order = observedOrder(rungs, claim);
    if (rungs.length === count || (rungs.length >= leastRungs && order.isSettled)) return order;
  }
}

/** The p for which the errors are C hᵖ, or C (hᵖ − finerᵖ) if they are differences. */
function orderBetween(coarse: Rung, fine: Rung): number {
  const ratio = Math.log(coarse.spacing / fine.spacing);
  const share = ({ spacing, finer = 0 }: Rung, p: number): number =>
    1 - (finer / spacing) ** Math.max(p, 0.5);
  // Where grids double, the shares cancel and the first round is exact.
  return range(20).reduce(
    (p) => Math.log(coarse.error / share(coarse, p) / (fine.error / share(fine, p))) / ratio,
    1,
  );
}
