// Ever more accurate ways to solve one problem. Each level has about a sixteenth of the error of the one before.
import { isNoisy } from '../characteristic-path.js';
import { strideFor } from '../label-resolution.js';
import type { Profile } from '../profile.js';
import type { Course, Stepping } from './data-path.js';
import type { Carrier } from './layout.js';
import { panelCarrier } from './panel-carrier.js';
import { peakCarrier } from './peaks.js';

/** Neighbouring levels differ in their labels to a panel, so that they share no error, even on the same panels. */
const LABELS_PER_PANEL = [12, 16, 18, 20, 22, 24];
export const LAST_LEVEL = LABELS_PER_PANEL.length - 1;

/** The last coefficients of a panel cannot be asked to fall below their round-off. */
const FINEST_ACCURACY = 1e-13;

export interface Level extends Stepping {
  /** Missing if the data needs too many labels. */
  readonly carrier?: Carrier;
}

export function levelOf(profile: Profile, course: Course, tolerance: number, level: number): Level {
  const accuracy = Math.max(tolerance / 2 / 16 ** level, FINEST_ACCURACY);
  const peaks = isNoisy(course) ? undefined : peakCarrier(profile);
  return {
    carrier: peaks ?? panelCarrier(profile, LABELS_PER_PANEL[level], accuracy),
    stride: strideFor(tolerance) / 2 ** level / (peaks ? 4 : 1),
    substeps: 2 ** level,
  };
}
