import type { Peakon } from '#characteristics/peakons';
import { rounded } from '#text/wording';
import { type ProblemContext, statedDomain } from '../stated-domain.js';

const MOST_PEAKONS = 1000;
/** Two peaks closer than this fraction of the period are one place, written twice. */
const SAME_PLACE = 1e-12;

/** The problem's peakons, moved into one period, measured from the origin and put in order. */
export function readPeakons(context: ProblemContext): Peakon[] {
  const { definition, document } = context;
  const { length, origin } = statedDomain(context);
  const path = ['initial', 'peakons'];
  const given = definition.initial.peakons ?? [];
  if (given.length === 0 || given.length > MOST_PEAKONS)
    throw document.refusal(path, `must hold from 1 to ${MOST_PEAKONS} peakons, and holds ${given.length}.`);

  const peakons = given
    .map(({ position, height }, index) => {
      const x = (document.number(position, [...path, index, 'position']) - origin) % length;
      return {
        index,
        position: x < 0 ? (x + length) % length : x + 0,
        height: document.number(height, [...path, index, 'height']),
      };
    })
    .sort((p, q) => p.position - q.position);
  peakons.forEach(({ position, index }, j) => {
    const previous = peakons[j - 1]?.position ?? peakons[peakons.length - 1].position - length;
    if (position - previous > SAME_PLACE * length) return;
    throw document.refusal(
      [...path, index, 'position'],
      `is that of another peakon, x = ${rounded(origin + position)} up to whole periods. u has one height at each place.`,
    );
  });
  return peakons.map(({ position, height }) => ({ position, height }));
}
