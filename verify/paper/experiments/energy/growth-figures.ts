import type { Estimate } from '#runs/estimates/sample-mean';
import type { Size } from '#spec/published';
import type { Curve, Plot } from '#spec/schemas/plot';
import type { Table } from '#spec/schemas/report';
import { RESOLVED_TAIL } from '#studies/simulate/spectral-tail';
import { counted, plusMinus } from '#text/format';
import { banded, scaled, toSixDigits } from '../estimates.js';
import { frameTimes } from './energy-histories.js';
import { type Growth, medianUnresolved } from './fitted-growth.js';
import { theoreticalSlope } from './law.js';

const TIME = { label: 'time t' };

function prediction(ε: number, { endTime }: Size): Curve {
  return {
    label: 'k_th t',
    style: 'dashed',
    x: [0, endTime],
    y: toSixDigits([0, theoreticalSlope(ε) * endTime]),
  };
}

export function growthPlot(levels: readonly Growth[], size: Size): Plot {
  return {
    title: 'Mean gain of energy',
    caption: `The paper’s Figure 4.2, from ${counted(size.paths, 'path')} for each ε. The bands are 95% intervals at each time.`,
    x: TIME,
    y: { label: 'mean gain of energy Δℰ' },
    curves: [
      ...levels.map(({ ε, curves }) => ({ label: `ε = ${ε}`, x: frameTimes(size), ...banded(curves.gain) })),
      ...levels.map(({ ε }) => prediction(ε, size)),
    ],
  };
}

export function singlePathsPlot({ ε, curves, singlePaths }: Growth, size: Size): Plot {
  const x = frameTimes(size);
  return {
    title: `Single paths at ε = ${ε}`,
    caption: 'Not in the paper. The law holds for the mean alone: a single path strays far from the line.',
    x: TIME,
    y: { label: 'gain of energy Δℰ' },
    curves: [
      { label: 'mean', x, ...banded(curves.gain) },
      prediction(ε, size),
      ...singlePaths.map((gain): Curve => ({
        label: 'single paths',
        style: 'faint',
        x,
        y: toSixDigits(gain),
      })),
    ],
  };
}

export function controlVariatePlot({ ε, curves }: Growth, size: Size): Plot {
  // The first frames are left out: there the band of the plain mean is so wide that nothing else could be seen.
  const from = 10;
  const x = frameTimes(size).slice(from);
  const relative = (gains: readonly Estimate[]): Estimate[] =>
    gains.slice(from).map((gain, j) => scaled(1 / (theoreticalSlope(ε) * x[j]), gain));
  return {
    title: `The martingale term as a control variate at ε = ${ε}`,
    caption:
      'Not in the paper. Both curves come from the same paths and have the same expectation. The bands are 95% intervals.',
    x: TIME,
    y: { label: 'Δℰ / (k_th t)' },
    curves: [
      { label: 'plain mean', x, ...banded(relative(curves.gain)) },
      { label: 'martingale term removed', x, ...banded(relative(curves.controlledGain)) },
    ],
  };
}

export function tailPlot(levels: readonly Growth[], size: Size, breaksAt: number): Plot {
  return {
    title: 'Loss of resolution',
    caption: `Not in the paper. The mean share of the energy in the top third of the modes. A path counts as unresolved once its share passes ${100 * RESOLVED_TAIL}%.`,
    x: TIME,
    y: { label: 'share of the energy in the top third' },
    curves: levels.map(({ ε, curves }) => ({
      label: `ε = ${ε}`,
      x: frameTimes(size),
      ...banded(curves.tail),
    })),
    marks: Number.isFinite(breaksAt) ? [{ label: 'breaks without noise', x: breaksAt }] : [],
  };
}

export function growthTable(levels: readonly Growth[]): Table {
  const time = (t?: number): string => (t !== undefined && Number.isFinite(t) ? t.toFixed(2) : 'never');
  return {
    title: 'k_fit / k_th with one standard error, and the time from which a path is unresolved',
    columns: ['ε', 'k_th', 'plain', 'martingale term removed', 'earliest', 'median', 'latest'],
    rows: levels.map((level) => [
      level.ε,
      theoreticalSlope(level.ε),
      plusMinus(level.ratio.mean, level.ratio.standardError),
      plusMinus(level.controlled.mean, level.controlled.standardError),
      time(level.unresolvedFrom[0]),
      time(medianUnresolved(level)),
      time(level.unresolvedFrom.at(-1)),
    ]),
  };
}
