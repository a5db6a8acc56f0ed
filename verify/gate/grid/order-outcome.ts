// An observed order as a check reports it: a measurement, a control, the plot and the table of a paper.
import { greatest } from '#arrays';
import { NoAnswerError } from '#errors';
import { atLeast, type Bound, NotApplicable, powerLine } from '#harness';
import { formatNumber } from '#text/format';
import { blameOnGrid, type GridOutcome } from './bench.js';
import type { GridTask } from './grid-solver.js';
import { type ObservedOrder, SHORTFALL } from './observed-order.js';

/** No finite difference in common use has this order, and a spectral solver soon passes it. */
const SPECTRAL_ORDER = 9.2;

/** Of max|u|: what the tolerance that a solver may have, 1e-10, adds up to in a hundred steps. */
const NO_ERROR = 1e-8;

export function orderToMeet(claim: number): number {
  return claim === Infinity ? SPECTRAL_ORDER : claim;
}

export interface OrderReport {
  /** Such as "order in time". */
  readonly subject: string;
  readonly claim: number;
  readonly order: ObservedOrder;
  /** What a rung's spacing and its error are. */
  readonly spacing: string;
  readonly error: string;
  readonly method: string;
  /** The error has terms of two orders, and the higher one may still be the larger. */
  readonly isMixed?: boolean;
  /** The same measurement on a solver of ours that claims one order too many. */
  readonly control: { readonly wrong: string; readonly claim: number; readonly order: ObservedOrder };
  readonly request: GridTask;
  readonly cause: () => Promise<string>;
}

function boundOf(claim: number): Bound {
  return atLeast(
    orderToMeet(claim) - SHORTFALL,
    claim === Infinity
      ? 'a spectral error falls faster than any power, and passes that of eighth-order differences before round-off'
      : `the claim, less ${SHORTFALL} for the terms after the leading one`,
  );
}

export async function orderOutcome(report: OrderReport): Promise<GridOutcome> {
  const { subject, claim, order, spacing, error, method, control } = report;
  const { rungs, orders, standing, estimate } = order;
  if (standing === 'hidden') {
    const largest = greatest(rungs.map((rung) => rung.error + (rung.grain ?? 0)));
    const size = `the ${error} is at most ${formatNumber(largest, 1)} of max|u|`;
    if (largest < NO_ERROR)
      throw new NotApplicable(`there is no error that could have an ${subject}: ${size}`);
    throw new NoAnswerError(
      `The ${subject} cannot be measured: ${size}, and meets the solver's own round-off or tolerance before it shows one. ` +
        'Compute in double precision with tolerances of 1e-10 or less, and print all digits.',
    );
  }
  const bound = boundOf(claim);
  const shown = rungs.map((rung) => ({ x: rung.spacing, y: Math.max(rung.error, Number.EPSILON) }));
  const anchor = shown[orders.length];
  return {
    inputs: { method },
    measurements: [
      {
        quantity: `the ${subject}`,
        value: estimate,
        bound,
        samples: rungs.length,
        ...(standing === 'refuted' && blameOnGrid(await report.cause(), report.request)),
      },
    ],
    controls: [{ wrong: control.wrong, value: control.order.estimate, bound: boundOf(control.claim) }],
    undecided:
      standing === 'unclear'
        ? `The ${subject} has not settled: from one refinement to the next it is ` +
          `${orders.map((value) => value.toFixed(2)).join(', ') || 'not known'}, and there is no finer one to try.`
        : undefined,
    plots: [
      {
        title: `The ${subject}`,
        caption: method,
        x: { label: spacing, log: true },
        y: { label: `mean ${error}, over max|u|`, log: true },
        curves: [
          {
            label: 'the solver',
            style: 'line-points',
            x: shown.map(({ x }) => x),
            y: shown.map(({ y }) => y),
          },
          ...(claim === Infinity
            ? []
            : [powerLine(`order ${claim}, as claimed`, [{ ...anchor, y: anchor.y / 2 }, shown[0]], claim)]),
        ],
      },
    ],
    tables: [
      {
        title: `The ${subject}, refinement by refinement`,
        columns: [spacing, error, 'order'],
        rows: rungs.map((rung, j) => [
          Number(rung.spacing.toPrecision(4)),
          Number(rung.error.toPrecision(3)),
          j === 0 ? '' : (orders[j - 1]?.toFixed(2) ?? 'at the floor'),
        ]),
      },
    ],
    reading: readingOf(report),
  };
}

function readingOf({ order, claim, isMixed }: OrderReport): GridOutcome['reading'] {
  const { estimate, halfWidth, isLowerBound } = order;
  if (!Number.isFinite(estimate)) return undefined;
  if (isLowerBound) return { measured: `at least ${Math.floor(estimate)}, then at the floor`, estimate };
  // An interval is for an order that has settled, and is the one that further refinement would find.
  const isHeadingLower = isMixed && estimate - (halfWidth ?? 0) > claim;
  if (!halfWidth || halfWidth > 0.5 || isHeadingLower || (claim === Infinity && order.standing === 'holds'))
    return {
      measured: `${estimate.toFixed(1)} ${estimate === order.orders.at(-1) ? 'in one refinement' : 'over several refinements'}`,
      estimate,
    };
  return orderReading(estimate, halfWidth);
}

export function orderReading(estimate: number, halfWidth: number): GridOutcome['reading'] {
  return {
    measured: `${estimate.toFixed(2)} ± ${(Math.ceil(100 * halfWidth) / 100).toFixed(2)}`,
    estimate,
    lower: estimate - halfWidth,
    upper: estimate + halfWidth,
  };
}
