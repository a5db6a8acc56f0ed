// Ever more accurate ways to solve one problem. Each level has a sixteenth of the error of the one before, or less.
import { isNoisy } from '../characteristic-path.js';
import { resolutionFor, strideFor } from '../label-resolution.js';
import type { Profile } from '../profile.js';
import type { Course, Stepping } from './data-path.js';
import { evenCarrier, seriesOf } from './even-labels.js';
import type { Carrier } from './layout.js';
import { panelCarrier } from './panel-carrier.js';
import { peakCarrier } from './peaks.js';

/** Neighbouring levels differ in their labels to a panel, so that they share no error, even on the same panels. */
const LABELS_PER_PANEL = [12, 16, 18, 20, 22, 24];
export const LAST_LEVEL = LABELS_PER_PANEL.length - 1;

/** Even labels cannot follow a wave that stretches them far, so panels take over from this level. */
const EVEN_LEVELS = 3;

/** The last coefficients of a panel cannot be asked to fall below their round-off. */
const FINEST_ACCURACY = 1e-12;

export interface Level extends Stepping {
  /** Missing if the data needs too many labels. */
  readonly carrier?: Carrier;
}

export function levelOf(profile: Profile, course: Course, tolerance: number, level: number): Level {
  const stride = strideFor(tolerance) / 2 ** level;
  const peaks = !isNoisy(course) && peakCarrier(profile);
  // Steps of a few peaks cost next to nothing.
  if (peaks) return { carrier: peaks, stride: stride / 4, substeps: 1 };

  const initial = isNoisy(course) && level < EVEN_LEVELS && seriesOf(profile, tolerance / 1000);
  if (initial) {
    const { labels } = resolutionFor({ ...course, initial }, tolerance);
    return { carrier: evenCarrier(initial, labels * 2 ** level), stride, substeps: 1 };
  }

  const accuracy = Math.max(tolerance / 2 / 16 ** level, FINEST_ACCURACY);
  return { carrier: panelCarrier(profile, LABELS_PER_PANEL[level], accuracy), stride, substeps: 2 ** level };
}
