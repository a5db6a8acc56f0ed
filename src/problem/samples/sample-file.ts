import { decodeText } from '#text/decode';
import { readBytes } from '#text/read-file';
import type { Warn } from '#text/wording';
import { isNpy, npyTable } from './npy.js';
import { type Samples, samplesOf } from './table.js';
import { textTable } from './text-table.js';

export function readSampleFile(path: string, warn: Warn): Samples {
  return parseSamples(readBytes(path), path, warn);
}

/** The samples in order of rising x. The content tells the format, whatever the file is called. */
export function parseSamples(bytes: Buffer, file: string, warn: Warn): Samples {
  const table = isNpy(bytes) ? npyTable(bytes, file) : textTable(decodeText(bytes, file), file, warn);
  const samples = samplesOf(table, file);
  const { x, u, where } = samples;
  if (!x || 2 * x.filter((value, j) => value < x[j - 1]).length < x.length) return samples;
  return { file, x: [...x].reverse(), u: [...u].reverse(), where: (j) => where(u.length - 1 - j) };
}
