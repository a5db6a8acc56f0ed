import type { Estimate } from '#runs/estimates/sample-mean';
import { CONVERGENCE } from '#spec/published';
import type { Curve, Plot } from '#spec/schemas/plot';
import type { Table } from '#spec/schemas/report';
import { formatNumber } from '#text/format';
import { banded, interval, toSixDigits } from '../estimates.js';
import type { Convergence } from './slope.js';

type Labelled = Convergence & { readonly label: string };

const STEPS = [...CONVERGENCE.coarseSteps];
const ERROR_AXIS = { label: 'root-mean-square error in H^1', log: true };

export function errorPlot(levels: readonly Labelled[]): Plot {
  const anchor = 1.6 * levels[levels.length - 1].errors[0].mean;
  return {
    title: 'Strong error against the time step',
    caption: 'The paper’s Figure 4.1. The bars are 95% intervals over paths.',
    x: { label: 'time step τ', log: true },
    y: ERROR_AXIS,
    curves: [
      ...levels.map(({ label, errors }): Curve => ({
        label,
        style: 'line-points',
        x: STEPS,
        ...banded(errors),
      })),
      {
        label: 'order 1',
        style: 'dashed',
        x: STEPS,
        y: toSixDigits(STEPS.map((τ) => (anchor * τ) / STEPS[0])),
      },
    ],
  };
}

export function workPlot(schemes: readonly Labelled[], ε: number): Plot {
  return {
    title: 'Strong error against work',
    caption: `Not in the paper. Three schemes at ε = ${ε} alone, on the same paths and against the same reference. Lie splitting is the paper’s; Strang’s adds half of a step’s noise before the deterministic step and half after.`,
    x: { label: 'evaluations of the drift on one path', log: true },
    y: ERROR_AXIS,
    curves: schemes.map(({ label, work, errors }) => ({
      label,
      style: 'line-points',
      x: toSixDigits(work),
      ...banded(errors),
    })),
  };
}

export function slopeTable(levels: readonly Labelled[]): Table {
  const range = (estimate: Estimate): string =>
    interval(estimate)
      .map((end) => end.toFixed(4))
      .join(' to ');
  return {
    title: 'Fitted slopes, and the orders that remain without the bias of the finite reference',
    columns: ['run', 'slope', '95% interval', 'order', '95% interval'],
    rows: levels.map(({ label, slope, order }) => [
      label,
      slope.mean.toFixed(4),
      range(slope),
      order.mean.toFixed(4),
      range(order),
    ]),
  };
}

export function errorTable(runs: readonly Labelled[]): Table {
  return {
    title: 'Root-mean-square errors',
    columns: ['run', ...STEPS.map((τ) => `τ = ${formatNumber(τ)}`)],
    rows: runs.map(({ label, errors }) => [label, ...errors.map(({ mean }) => Number(mean.toPrecision(4)))]),
  };
}
