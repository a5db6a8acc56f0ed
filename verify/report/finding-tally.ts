import { weightOf } from '#harness';
import { type Finding, type Weight, WEIGHTS } from '#spec/schemas/report';
import { counted } from '#text/format';

export const WEIGHT_MEANINGS: Record<Weight, string> = {
  error: 'A sentence or a step is wrong as printed.',
  gap: 'Something that is needed is not proved, or not said.',
  remark: 'Nothing is wrong, but it is easy to misread or can be sharpened.',
};

/** The weights that occur, the heaviest first, each with its findings. */
export function byWeight(findings: readonly Finding[]): [Weight, Finding[]][] {
  return WEIGHTS.map((weight): [Weight, Finding[]] => [
    weight,
    findings.filter((finding) => weightOf(finding) === weight),
  ]).filter(([, some]) => some.length > 0);
}

/** "2 errors, 1 gap and 5 remarks" */
export function findingTally(findings: readonly Finding[]): string {
  const parts = byWeight(findings).map(([weight, some]) => counted(some.length, weight));
  return new Intl.ListFormat('en-GB').format(parts);
}

/** The errors and the gaps. */
export function weighty(findings: readonly Finding[]): Finding[] {
  return findings.filter((finding) => weightOf(finding) !== 'remark');
}
