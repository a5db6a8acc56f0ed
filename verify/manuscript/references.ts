// References that do not lead where their author meant.
import type { Label, Manuscript } from './manuscript.js';
import { placeText, type Place } from './tokens.js';

export interface ReferenceProblem extends Place {
  readonly problem: string;
}

/**
 * `numberNow` is for a caller who knows an earlier version: given a number of that version, it says which number the
 * same equation has now, or "" for none. A typed number whose equation has moved is then a problem too.
 */
export function referenceProblems(
  { labels, references, typedNumbers }: Manuscript,
  numberNow: (typed: Manuscript['typedNumbers'][number]) => string | undefined = () => undefined,
): ReferenceProblem[] {
  const problems: ReferenceProblem[] = [];
  const report = ({ file, line }: Place, problem: string): void =>
    void problems.push({ file, line, problem });
  const defined = new Map<string, Label>();
  for (const label of labels) {
    const first = defined.get(label.name);
    if (first)
      report(label, `The label ${label.name} is defined twice. The first is in ${placeText(first)}.`);
    else defined.set(label.name, label);
    if (label.onUnnumberedDisplay) report(label, `The label ${label.name} is on a display without a number.`);
  }
  for (const reference of references)
    if (!defined.has(reference.label)) report(reference, `No label ${reference.label} is defined.`);
  for (const typed of typedNumbers) {
    const now = numberNow(typed) ?? typed.number;
    if (now !== typed.number)
      report(
        typed,
        `"(${typed.number})" was typed, and that equation ${now ? `is now (${now})` : 'is gone or has no number'}.`,
      );
  }
  return problems.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
