import { createHash } from 'node:crypto';
import type { CheckResult, MeasurementResult } from '#spec/schemas/report';
import { isRecord } from '#text/json/untrusted';

/** One line that can be piped into an outside solver. */
export interface SavedRequest {
  readonly name: string;
  readonly content: string;
}

export const REQUEST_FILE = /^request-[\w.-]+-[\da-f]{12}\.json$/;

/** A request has no room for a marker, so its name ends in a digest of it: that shows who wrote the file. */
export function requestSuffix(content: string): string {
  return `-${createHash('sha256').update(content).digest('hex').slice(0, 12)}.json`;
}

export function savedRequest(
  check: CheckResult,
  { counterexample }: MeasurementResult,
): SavedRequest | undefined {
  if (!isRecord(counterexample) || !isRecord(counterexample.request)) return undefined;
  const content = `${JSON.stringify(counterexample.request)}\n`;
  return { name: `request-${check.id.replace(/[^\w.-]/g, '-')}${requestSuffix(content)}`, content };
}

/** A counterexample to read, cut after `limit` characters. The JSON report has all of it. */
export function counterexampleText(counterexample: unknown, limit: number): string {
  const text = outline(counterexample, '');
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
