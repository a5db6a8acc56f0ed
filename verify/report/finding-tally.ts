import { weightOf } from '#harness';
import { type Finding, type Weight, WEIGHTS } from '#spec/schemas/report';
import { counted } from '#text/format';
import { listed } from './vocabulary.js';

export const WEIGHT_MEANINGS: Record<Weight, string> = {
  error: 'A sentence or a step is wrong as printed.',
  gap: 'Something that is needed is not proved, or not said.',
  remark: 'Nothing is wrong, but it is easy to misread or can be sharpened.',
};

/** "2 errors, 1 gap and 5 remarks". A finding whose passage has changed is counted apart. */
export function findingTally(findings: readonly Finding[]): string {
  const current = findings.filter(({ changed }) => !changed);
  const counts: [number, string, string?][] = [
    ...WEIGHTS.map((weight): [number, string] => [
      current.filter((one) => weightOf(one) === weight).length,
      weight,
    ]),
    [
      findings.length - current.length,
      'finding whose passage has changed',
      'findings whose passages have changed',
    ],
  ];
  return listed(counts.filter(([count]) => count > 0).map((count) => counted(...count)));
}

/** The errors and the gaps. */
export function weighty(findings: readonly Finding[]): Finding[] {
  return findings.filter((finding) => weightOf(finding) !== 'remark');
}

/** The major points, the minor ones, and those whose passages have changed. */
export function sortedOut(findings: readonly Finding[]): Record<'major' | 'minor' | 'changed', Finding[]> {
  const current = findings.filter(({ changed }) => !changed);
  return {
    major: current.filter(({ rank }) => rank !== undefined),
    minor: current.filter(({ rank }) => rank === undefined),
    changed: findings.filter(({ changed }) => changed),
  };
}
