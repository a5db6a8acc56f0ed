// Ever more accurate ways to solve one problem. Each level has a sixteenth of the error of the one before, or less.
import type { Field } from '#spectral';
import { resolutionFor, strideFor } from '../label-resolution.js';
import type { Profile } from '../profile.js';
import { type Forcing, isNoisy } from '../split-path.js';
import { evenLabels, seriesOf } from './even-labels.js';
import { firstPanels } from './first-panels.js';
import type { Discretisation } from './layout.js';
import { peakLabels } from './peaks.js';

/** Neighbouring levels differ in their labels to a panel, so that they share no error, even on the same panels. */
const LABELS_PER_PANEL = [12, 16, 18, 20, 22, 24];
export const LAST_LEVEL = LABELS_PER_PANEL.length - 1;

/** Even labels cannot follow a wave that stretches them far, so panels take over from this level. */
const EVEN_LEVELS = 3;

/** The last coefficients of a panel cannot be asked to fall below their round-off. */
const FINEST_ACCURACY = 1e-12;

/**
 * It returns nothing if the data needs too many labels. The first levels have evenly spaced labels if the data is
 * smooth and there is noise, or if the caller gives the data as a `series` too.
 */
export function levelOf(
  { profile, series }: { readonly profile: Profile; readonly series?: Field },
  forcing: Forcing,
  tolerance: number,
  level: number,
): Discretisation | undefined {
  const stride = strideFor(tolerance) / 2 ** level;
  const peaks = !isNoisy(forcing) && peakLabels(profile);
  // Steps of a few peaks cost next to nothing.
  if (peaks) return { ...peaks, stride: stride / 4, substeps: 1 };

  const initial =
    level < EVEN_LEVELS && (series ?? (isNoisy(forcing) && seriesOf(profile, tolerance / 1000)));
  if (initial) {
    const { labels } = resolutionFor({ ...forcing, initial }, tolerance);
    return { ...evenLabels(initial, labels * 2 ** level), stride, substeps: 1 };
  }

  const accuracy = Math.max(tolerance / 2 / 16 ** level, FINEST_ACCURACY);
  const panels = firstPanels(profile, LABELS_PER_PANEL[level], accuracy);
  return panels && { ...panels, stride, substeps: 2 ** level };
}
