// Reads back what the commands print and write, as another program or a person would.
import { range } from '#arrays';
import type { Files } from '#runs/run-kind';
import { Accepted } from './agreement.js';

/** A number, and the significant digits that must be shown of it. */
export type Shown = readonly [value: number, digits: number];

/** Text in which these numbers stand in this order, whatever the words round them. */
export function showing(numbers: readonly Shown[]): Accepted {
  const description = `text with ${numbers.map(([value, digits]) => Number(value.toPrecision(digits))).join(', ')}`;
  return new Accepted(description, (text) => {
    const written = (String(text).match(/-?\d+(\.\d+)?(e[+-]?\d+)?/g) ?? []).map(Number);
    let at = -1;
    return numbers.every(([value, digits]) => {
      const halfUnit = 0.51 * 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
      at = written.findIndex((number, j) => j > at && Math.abs(number - value) <= halfUnit);
      return at >= 0;
    });
  });
}

export function exactly(...values: number[]): Shown[] {
  return values.map((value) => [value, 15]);
}

function csvContent(text: string): {
  names: string[];
  columns: unknown[][];
  named: Record<string, unknown[]>;
} {
  const [names, ...rows] = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  const columns = names.map((_, j) => rows.map((row) => (/\d/.test(row[j]) ? Number(row[j]) : row[j])));
  return { names, columns, named: Object.fromEntries(names.map((name, j) => [name, columns[j]])) };
}

export function npyContent(bytes: Buffer): { header: string; values: number[] } {
  const start = 10 + bytes.readUInt16LE(8);
  const values = range((bytes.length - start) / 8).map((j) => bytes.readDoubleLE(start + 8 * j));
  return { header: bytes.toString('latin1', 0, start), values };
}

export function npyOf(
  shape: string,
  values: readonly number[],
): { header: RegExp; values: readonly number[] } {
  const dictionary = String.raw`\{'descr': '<f8', 'fortran_order': False, 'shape': \(${shape}\), \}`;
  return { header: new RegExp(String.raw`^\x93NUMPY\x01\x00[^]{2}${dictionary} *\n$`), values };
}

/** JSON as its value, CSV by columns, .npy as its header and its numbers, and a page as its words. */
export function contentsOf(files: Files): Record<string, unknown> {
  const read = (name: string, bytes: Buffer): unknown => {
    if (name.endsWith('.npy')) return npyContent(bytes);
    if (name.endsWith('.csv')) return csvContent(bytes.toString());
    if (name.endsWith('.json')) return JSON.parse(bytes.toString());
    return bytes
      .toString()
      .replace(/<(style|svg|math)[^]*?<\/\1>|<[^>]*>/g, ' ')
      .replaceAll('−', '-');
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name, read(name, Buffer.from(content))]),
  );
}
