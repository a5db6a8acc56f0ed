import { range } from '#arrays';
import type { Plot } from '#spec/schemas/plot';
import type { Simulation } from '#spec/schemas/simulation';
import { fromSeries, valuesOnGrid } from '#spectral';
import { type Frame, FRAME_POINTS } from './sightings.js';

/** u over x and t, from frames at the times of the time series, or else from the snapshots. */
export function spaceTime(result: Simulation, kept?: readonly Frame[]): Plot {
  const { origin, length } = result.snapshots.grid;
  const frames = kept ?? snapshotFrames(result);
  const [first, last] = [frames[0].time, frames[frames.length - 1].time];
  const times = frames.map((_, k) => first + ((last - first) * k) / Math.max(1, frames.length - 1));
  // The picture needs even times, and those of the frames are rounded to steps.
  const nearest = (time: number): Frame =>
    frames.reduce((best, frame) => (Math.abs(frame.time - time) < Math.abs(best.time - time) ? frame : best));
  return {
    title: 'Space and time',
    caption: `The first path at ${frames.length} times; --${kept ? 'outputs' : 'snapshots'} sets how many.`,
    x: { label: 'x' },
    y: { label: 't' },
    curves: [],
    surface: {
      label: 'u',
      x: range(FRAME_POINTS).map((j) => origin + (j * length) / FRAME_POINTS),
      y: times,
      z: times.map((time) => [...nearest(time).values].map((u) => Number(u.toPrecision(5)))),
    },
  };
}

function snapshotFrames({ snapshots: { grid, time, states } }: Simulation): Frame[] {
  return states.map((state, k) => ({
    time: time[k],
    values: valuesOnGrid(fromSeries(grid.length, state), FRAME_POINTS),
  }));
}
