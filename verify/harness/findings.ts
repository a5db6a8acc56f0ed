import { type Finding, type Weight, WEIGHTS } from '#spec/schemas/report';
import { type Change, whereIs } from './changes.js';

export function weightOf({ weight = 'remark' }: Finding): Weight {
  return weight;
}

/** Each finding once, with all its evidence. The major points lead, and then come errors, gaps and remarks. */
export function mergeFindings(findings: readonly Finding[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const finding of findings) {
    merged.set(finding.id, {
      ...finding,
      evidence: [...(merged.get(finding.id)?.evidence ?? []), ...finding.evidence],
    });
  }
  const order = (finding: Finding): number => finding.rank ?? 1000 + WEIGHTS.indexOf(weightOf(finding));
  return [...merged.values()].sort((one, other) => order(one) - order(other) || one.number - other.number);
}

/** The finding, which says so if one of the changes is in its passage. */
export function asChanged(finding: Finding, changes: readonly Change[]): Finding {
  const places = changes
    .filter(
      ({ formulas, findings }) =>
        findings?.includes(finding.id) || formulas.some((id) => finding.formulas?.includes(id)),
    )
    .map(whereIs);
  if (places.length === 0) return finding;
  return {
    ...finding,
    changed: `Its passage has changed (${[...new Set(places)].join(', ')}), so it may no longer apply.`,
  };
}
