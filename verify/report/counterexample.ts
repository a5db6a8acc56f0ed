import { createHash } from 'node:crypto';
import type { CheckResult, MeasurementResult } from '#spec/schemas/report';
import { isRecord } from '#text/json/untrusted';

/** These parts of a counterexample are saved as files: a request to send to an outside solver, or a problem for `--problem`. */
const SAVED = ['request', 'problem'] as const;

export interface SavedCase {
  readonly format: (typeof SAVED)[number];
  readonly name: string;
  readonly content: string;
}

export const CASE_FILE = /^(request|problem)-[\w.-]+-[\da-f]{12}\.json$/;

/** These files have no room for a marker, so the name ends in a digest of the content: that shows who wrote it. */
export function caseSuffix(content: string): string {
  return `-${createHash('sha256').update(content).digest('hex').slice(0, 12)}.json`;
}

export function savedCase(check: CheckResult, { counterexample }: MeasurementResult): SavedCase | undefined {
  if (!isRecord(counterexample)) return undefined;
  const format = SAVED.find((key) => isRecord(counterexample[key]));
  if (!format) return undefined;
  const content = `${JSON.stringify(counterexample[format])}\n`;
  return { format, name: `${format}-${check.id.replace(/[^\w.-]/g, '-')}${caseSuffix(content)}`, content };
}

/** A counterexample to read, cut after `limit` characters. The JSON report has all of it. */
export function counterexampleText(counterexample: unknown, limit: number): string {
  // A problem's coefficients are for its file, and would crowd out the rest.
  const text = outline(
    isRecord(counterexample) ? { ...counterexample, problem: undefined } : counterexample,
    '',
  );
  return text.length > limit ? `${text.slice(0, limit)} … (the JSON report has the rest)` : text;
}

/** One line for each key or item, until what is left is short enough for a line or is a list of numbers. */
function outline(value: unknown, indent: string): string {
  const flat = typeof value === 'string' ? value : JSON.stringify(value, null, 1).replace(/\n */g, ' ');
  const isList = Array.isArray(value);
  const isSplit = isList
    ? flat.length > 80 && value.some((item) => typeof item !== 'number')
    : isRecord(value) && (!indent || flat.length > 80);
  if (!isSplit) return indent ? ` ${flat}` : flat;
  const lines = Object.entries(value as object)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => `${indent}${isList ? '-' : `${key}:`}${outline(part, `${indent}  `)}`);
  return (indent ? '\n' : '') + lines.join('\n');
}
