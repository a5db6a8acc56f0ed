// What the orders between successive refinements say of a claimed order.
import { greatest } from '#arrays';
import { type ErrorAt, orderOf, successiveOrders } from '#numerics/order';

/** An error relative to max|u|. */
export interface MeasuredError extends ErrorAt {
  /** How coarsely the answers were rounded, relative to max|u|. */
  readonly rounding?: number;
}

/** `hidden`: the errors are at round-off, or at the solver's own tolerance, before they show an order. */
export type OrderStatus = 'holds' | 'refuted' | 'unclear' | 'hidden';

export interface ObservedOrder {
  readonly errors: readonly MeasuredError[];
  /** From each error to the next, above the floor: the level at which round-off or a tolerance stops their fall. */
  readonly orders: readonly number[];
  readonly status: OrderStatus;
  readonly estimate: number;
  /** Twice the order's last change. If the error has an expansion in h, the true order is about one such change away. */
  readonly halfWidth?: number;
  /** The estimate comes from a fall to the floor, and the order may be much higher. */
  readonly isLowerBound: boolean;
  /** Refining further would not change the status. */
  readonly isSettled: boolean;
}

/** How far under its claim an order may be measured: the terms after the leading one are not yet gone. */
export const SHORTFALL = 0.2;

const ROUND_OFF = 2e-14;

/** Errors under this that stop falling are the solver's tolerance, or its arithmetic. */
const LOOSEST_TOLERANCE = 1e-6;

export function observedOrder(
  errors: readonly MeasuredError[],
  claim: number,
  leastFloor: number = ROUND_OFF,
): ObservedOrder {
  const all = successiveOrders(errors);
  const stall = errors.findIndex(({ error }, j) => j > 0 && error < LOOSEST_TOLERANCE && !(all[j - 1] > 0.5));
  const stalled = stall < 0 ? [] : errors.slice(stall).map(({ error }) => error);
  const floor = greatest([leastFloor, ...stalled, ...errors.map(({ rounding = 0 }) => rounding)]);
  const onFloor = errors.findIndex(({ error }) => error < 10 * floor);
  const orders = onFloor < 0 ? all : all.slice(0, Math.max(0, onFloor - 1));
  const fall =
    onFloor > 0
      ? orderOf([errors[onFloor - 1], { ...errors[onFloor], error: errors[onFloor].error + floor }])
      : NaN;

  const [last = NaN, before, earlier] = orders.toReversed();
  const isLowerBound = !(last >= claim - SHORTFALL) && fall >= claim - SHORTFALL;
  const estimate = isLowerBound ? fall : last;
  const change = Math.abs(last - before);
  const contamination = (2 * floor) / errors[orders.length].error;
  const halfWidth = isLowerBound || before === undefined ? undefined : 0.01 + 2 * change + contamination;

  let status: OrderStatus = 'unclear';
  if (estimate >= claim - SHORTFALL) status = 'holds';
  else if (estimate + (halfWidth ?? 0.4) < claim - SHORTFALL) status = 'refuted';
  // An order that is under the claim twice running, and is falling or near zero, will not come back to it.
  else if (before < claim - SHORTFALL && (last < 0.4 || (last < before && change < 0.7))) status = 'refuted';
  else if (onFloor >= 0 && orders.length < 2) status = 'hidden';
  // A falling order may be heading for the one below, and so has not settled. It may scatter about the claim, as that
  // of a particle method does.
  const drop = Math.max(0, before - last);
  const isStaying = (drop < 0.15 && last - drop >= claim - SHORTFALL) || (drop < 0.35 && before >= claim);
  const isNotRising = last < 0.4 || (change < 0.1 && Math.abs(before - earlier) < 0.25);
  const isSteady = status === 'holds' ? isStaying : status === 'refuted' && isNotRising;
  return { errors, orders, status, estimate, halfWidth, isLowerBound, isSettled: onFloor >= 0 || isSteady };
}

/** An iteration's tolerance can make the smallest errors erratic while they still fall. The larger errors then decide. */
export function aboveTolerance(order: ObservedOrder, claim: number): ObservedOrder {
  const isErratic =
    order.status === 'unclear' || (order.status === 'refuted' && (order.halfWidth ?? 0) > 0.3);
  if (!isErratic) return order;
  const raised = [1e-12, 1e-11, 1e-10, 1e-9].map((floor) => observedOrder(order.errors, claim, floor));
  return raised.find(({ status }) => status === 'holds') ?? order;
}

/** Measures at least `leastCount` errors and at most `count`, and stops once the order has settled. */
export async function orderUnderRefinement(
  errorAt: (index: number) => Promise<MeasuredError>,
  { count, leastCount, claim }: { count: number; leastCount: number; claim: number },
): Promise<ObservedOrder> {
  const errors: MeasuredError[] = [];
  for (;;) {
    errors.push(await errorAt(errors.length));
    const order = observedOrder(errors, claim);
    if (errors.length === count || (errors.length >= leastCount && order.isSettled)) return order;
  }
}
