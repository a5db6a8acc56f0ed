import { greatest } from '#arrays';
import { PROFILES, type Size } from '#spec/published';
import type { Curve, Plot } from '#spec/schemas/plot';
import type { Table } from '#spec/schemas/report';
import { type Field, valuesOnGrid } from '#spectral';
import { toSixDigits } from '../estimates.js';
import { stepsTo } from '../noise-and-steps.js';
import { coarsened, FRAME, FRAMES_PER_ROW, ROW_POINTS } from './history.js';
import type { PulseRuns } from './runs.js';

export function profilePlot({ ε, fine: { snapshots, steepest } }: PulseRuns): Plot {
  return {
    title: `Profiles at ε = ${ε}`,
    caption: 'A panel of the paper’s Figure 4.3.',
    x: { label: 'position x' },
    y: { label: `U_N(t, x) at ε = ${ε}` },
    curves: [
      ...snapshots.map(({ time, U }) => ({ label: `t = ${time}`, ...outline(U) })),
      { label: `T_min = ${steepest.time}`, ...outline(steepest.U) },
    ],
  };
}

/** U on its grid. A point is left out if a plot could not tell it from the one before. */
function outline(U: Field): Pick<Curve, 'x' | 'y'> {
  const values = valuesOnGrid(U, 2 * U.modes + 1);
  const spacing = U.length / values.length;
  const kept = [0];
  for (let j = 1; j < values.length; j++) {
    const last = kept[kept.length - 1];
    if ((j - last) * spacing > 0.02 || Math.abs(values[j] - values[last]) > 0.004) kept.push(j);
  }
  return { x: toSixDigits(kept.map((j) => j * spacing)), y: toSixDigits(kept.map((j) => values[j])) };
}

export function leastSlopePlot({ ε, fine, coarse, truth }: PulseRuns, size: Size): Plot {
  const atFrames = (slopes: readonly number[]): Pick<Curve, 'x' | 'y'> => ({
    x: toSixDigits(slopes.map((_, frame) => frame * FRAME)),
    y: toSixDigits(slopes),
  });
  const { time, slope } = fine.steepest;
  const offPage = truth.leastSlopes.findIndex((value) => value < 1.6 * slope);
  return {
    title: `Least slope at ε = ${ε}`,
    caption:
      'Not in the paper. On the same noise path the equation’s slope goes to −∞, and a Galerkin solution follows it as far as its modes allow. The paper’s m_N looks at 2N + 1 points only, and flickers as the front passes them.',
    x: { label: 'time t' },
    y: { label: `least slope at ε = ${ε}` },
    curves: [
      { label: `N = ${size.modes}`, ...atFrames(fine.leastSlopes) },
      { label: `N = ${coarsened(size).modes}`, ...atFrames(coarse.leastSlopes) },
      {
        label: 'characteristics',
        ...atFrames(truth.leastSlopes.slice(0, offPage < 0 ? undefined : offPage)),
      },
      { label: 'm_N, T_min', style: 'faint', ...atFrames(fine.gridSlopes) },
      { label: 'm_N, T_min', style: 'points', x: [time], y: toSixDigits([slope]) },
    ],
    marks: Number.isFinite(truth.breaksAt) ? [{ label: 'the wave breaks', x: truth.breaksAt }] : [],
  };
}

export function surfacePlot({ ε, fine, truth }: PulseRuns): Plot {
  const fate = Number.isFinite(truth.breaksAt)
    ? `On this path the equation’s solution breaks at t = ${truth.breaksAt.toFixed(3)}.`
    : 'On this path the equation’s solution does not break.';
  return {
    title: `Space-time surface at ε = ${ε}`,
    caption: `A panel of the paper’s Figure 4.4, seen from above. ${fate}`,
    x: { label: 'position x' },
    y: { label: 'time t' },
    curves: [],
    surface: {
      label: `U_N(t, x) at ε = ${ε}`,
      x: toSixDigits(ROW_POINTS),
      y: toSixDigits(fine.rows.map((_, row) => row * FRAMES_PER_ROW * FRAME)),
      z: fine.rows.map((row) => row.map((value) => Number(value.toFixed(4)))),
    },
  };
}

export function steepestTable(levels: readonly PulseRuns[], size: Size): Table {
  const [many, few] = [size.modes, coarsened(size).modes];
  return {
    title: `T_min and the least slope with N = ${many}, and in brackets with N = ${few}`,
    columns: ['ε', 'T_min', 'm_N(T_min)', 'breaking time', 'max|U| at first', 'at most'],
    rows: levels.map(({ ε, fine, coarse, truth }) => [
      ε,
      `${fine.steepest.time} (${coarse.steepest.time})`,
      `${fine.steepest.slope.toFixed(2)} (${coarse.steepest.slope.toFixed(2)})`,
      Number.isFinite(truth.breaksAt) ? truth.breaksAt.toFixed(4) : 'after T',
      fine.heights[0].toFixed(4),
      greatest(fine.heights).toFixed(4),
    ]),
  };
}

export function leastSlopeTable(levels: readonly PulseRuns[]): Table {
  const at = (slopes: readonly number[], time: number): string =>
    slopes.at(stepsTo(time, FRAME))?.toFixed(4) ?? 'broken';
  return {
    title: 'The least slope m_N, and in brackets that along characteristics',
    columns: ['ε', ...PROFILES.times.map((time) => `t = ${time}`)],
    rows: levels.map(({ ε, fine, truth }) => [
      ε,
      ...PROFILES.times.map((time) => `${at(fine.gridSlopes, time)} (${at(truth.leastSlopes, time)})`),
    ]),
  };
}
