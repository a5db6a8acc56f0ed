// An observed order as a check reports it: a measurement, a control, the plot and the table of a paper.
import { greatest } from '#arrays';
import { NoAnswerError } from '#errors';
import { atLeast, type Bound, curveOf, NotApplicable, powerLine } from '#harness';
import { formatNumber } from '#text/format';
import { diagnosed, type Hypothesis } from '../diagnosis/hypotheses.js';
import type { GateOutcome } from '../suite.js';
import type { GridTask } from './grid-solver.js';
import { type ObservedOrder, SHORTFALL } from './observed-order.js';

/** No finite difference in common use has this order, and a spectral solver soon passes it. */
const SPECTRAL_ORDER = 9.2;

/** The error, relative to max|u|, that the allowed tolerance of 1e-10 can gather in a hundred steps. */
const NO_ERROR = 1e-8;

export function orderToMeet(claim: number): number {
  return claim === Infinity ? SPECTRAL_ORDER : claim;
}

export interface OrderReport {
  /** Such as "order in time". */
  readonly subject: string;
  readonly claim: number;
  readonly order: ObservedOrder;
  /** The words for the spacing and the error, in the plot and the table. */
  readonly spacing: string;
  readonly error: string;
  readonly method: string;
  /** The error has terms of two orders, and the higher one may still be the larger. */
  readonly isMixed?: boolean;
  /** The same measurement on a solver of ours that claims one order too many. */
  readonly control: { readonly wrong: string; readonly claim: number; readonly order: ObservedOrder };
  readonly request: GridTask;
  readonly hypotheses: readonly Hypothesis[];
}

function boundOf(claim: number): Bound {
  return atLeast(
    orderToMeet(claim) - SHORTFALL,
    claim === Infinity
      ? 'a spectral error falls faster than any power, and passes that of eighth-order differences before round-off'
      : `the claim, less ${SHORTFALL} for the terms after the leading one`,
  );
}

export async function orderOutcome(report: OrderReport): Promise<GateOutcome> {
  const { subject, claim, order, spacing, error, method, control } = report;
  const { errors, orders, status, estimate } = order;
  if (status === 'hidden') {
    const largest = greatest(errors.map((measured) => measured.error + (measured.rounding ?? 0)));
    const size = `the ${error} is at most ${formatNumber(largest, 1)} of max|u|`;
    if (largest < NO_ERROR)
      throw new NotApplicable(`there is no error that could have an ${subject}: ${size}`);
    throw new NoAnswerError(
      `The ${subject} cannot be measured: ${size}, and meets the solver's own round-off or tolerance before it shows one. ` +
        'Compute in double precision with tolerances of 1e-10 or less, and print all digits.',
    );
  }
  const measurement = {
    quantity: `the ${subject}`,
    value: estimate,
    bound: boundOf(claim),
    samples: errors.length,
  };
  const shown = errors.map((measured) => ({
    x: measured.spacing,
    y: Math.max(measured.error, Number.EPSILON),
  }));
  const anchor = shown[orders.length];
  return {
    inputs: {
      method,
      settled: hasSettled(report)
        ? 'yes'
        : 'no: the value is how fast the error last fell, and is not the order',
    },
    measurements: [
      status === 'refuted' ? await diagnosed(measurement, report.request, report.hypotheses) : measurement,
    ],
    controls: [{ wrong: control.wrong, value: control.order.estimate, bound: boundOf(control.claim) }],
    undecided:
      status === 'unclear'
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
          curveOf('the solver', shown),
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
        rows: errors.map((measured, j) => [
          Number(measured.spacing.toPrecision(4)),
          Number(measured.error.toPrecision(3)),
          j === 0 ? '' : (orders[j - 1]?.toFixed(2) ?? 'at the floor'),
        ]),
      },
    ],
    measuredClaim: measuredClaimOf(report),
  };
}

/** The last order of a sequence that has not settled, such as 16.2 while a spectral error dies away, is no order. */
function hasSettled({ order, claim, isMixed }: OrderReport): boolean {
  const { estimate, halfWidth = Infinity, status } = order;
  const isHeadingLower = isMixed && estimate - halfWidth > claim;
  return halfWidth <= 0.5 && !isHeadingLower && !(claim === Infinity && status === 'holds');
}

function measuredClaimOf(report: OrderReport): GateOutcome['measuredClaim'] {
  const { estimate, halfWidth = 0, status } = report.order;
  if (!Number.isFinite(estimate)) return undefined;
  if (hasSettled(report)) return orderWithInterval(estimate, halfWidth);
  const toMeet = Math.floor(orderToMeet(report.claim) * 100) / 100;
  if (status !== 'holds')
    return { measured: status === 'refuted' ? `under ${toMeet}, not settled` : 'not settled' };
  return { measured: report.claim === Infinity ? 'faster than order 9' : `meets ${toMeet}, not settled` };
}

export function orderWithInterval(estimate: number, halfWidth: number): GateOutcome['measuredClaim'] {
  return {
    measured: `${estimate.toFixed(2)} ± ${(Math.ceil(100 * halfWidth) / 100).toFixed(2)}`,
    estimate,
    lower: estimate - halfWidth,
    upper: estimate + halfWidth,
  };
}
