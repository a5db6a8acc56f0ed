// From the bytes of a file to x and u. The content tells the format, whatever the file is called.
import { InputError } from '#errors';
import { decodeText } from '#text/decode';
import { readBytes } from '#text/read-file';
import { releaseMemory } from '#text/release-memory';
import { quoted, type Warn } from '#text/wording';
import { gunzipped } from './arrays/compression.js';
import { isMat, matVariables } from './arrays/mat.js';
import { isMat4, mat4Variables } from './arrays/mat4.js';
import { isNpy, npyContent } from './arrays/npy.js';
import { isNpz, npzVariables } from './arrays/npz.js';
import { type Chosen, chooseSeries } from './choose-series.js';
import { chooseVariable } from './choose-variable.js';
import { variablesIn } from './joined-variables.js';
import { startsWithHeader } from './leading-number.js';
import { directionOf } from './orientation.js';
import { seriesOf } from './series.js';
import type { Choices, Samples, Table, Variable } from './table.js';
import { octaveVariables } from './text/octave.js';
import { textTable } from './text/text-table.js';

interface Selection extends Chosen {
  readonly part?: string;
}

export function readSampleFile(path: string, warn: Warn, choices: Choices = {}): Samples {
  return samplesIn(contentOf(readBytes(path), path), path, warn, choices);
}

export function parseSamples(bytes: Buffer, file: string, warn: Warn, choices: Choices = {}): Samples {
  return samplesIn(contentOf(bytes, file), file, warn, choices);
}

function contentOf(packed: Buffer, file: string): Table | Variable[] | string {
  const bytes = gunzipped(packed, file);
  if (isNpy(bytes)) return npyContent(bytes, file);
  if (isNpz(bytes)) return npzVariables(bytes, file);
  if (isMat(bytes)) return matVariables(bytes, file);
  if (isMat4(bytes)) return mat4Variables(bytes, file);
  return decodeText(bytes, file);
}

function parsed(text: string, file: string, warn: Warn, choices: Choices): Table | Variable[] {
  releaseMemory(text.length / 8);
  return octaveVariables(text, file, warn) ?? textTable(text, file, warn, choices);
}

/** In order of rising x. */
function samplesIn(read: Table | Variable[] | string, file: string, warn: Warn, choices: Choices): Samples {
  const content = typeof read === 'string' ? parsed(read, file, warn, choices) : read;
  if (choices.skip && !choices.along && (Array.isArray(content) || !content.text))
    throw new InputError(
      `${file}: "skip" applies only to a table in plain text, or to a matrix with "along".`,
    );
  const chosen = Array.isArray(content)
    ? fromVariables(content, file, warn, choices)
    : fromTable(content, file, warn, choices);
  const [x, u] = [chosen.x?.values(), chosen.u.values()];
  const falls = x !== undefined && 2 * x.filter((value, j) => value < x[j - 1]).length >= x.length;
  const where = (j: number): string => (chosen.x ?? chosen.u).where(falls ? u.length - 1 - j : j);
  return { file, x: falls ? x.reverse() : x, u: falls ? u.reverse() : u, where, part: chosen.part };
}

function fromTable(table: Table, file: string, warn: Warn, choices: Choices): Selection {
  if (choices.variable !== undefined)
    throw new InputError(
      `${file}: the file has no variables, so "variable" does not apply. A column is chosen by "column".`,
    );
  const direction = directionOf(table, [], choices, file, warn);
  const whole = seriesOf(table, file, table.text ? 0 : choices.skip, direction);
  const all =
    table.text && startsWithHeader(whole, table.text.start) ? seriesOf(table, file, 1, direction) : whole;
  const parts = all.length === 1 && table.text ? variablesIn(all[0], choices) : all;
  const chosen = chooseSeries(parts, [], choices, table.text !== undefined);
  return { ...chosen, part: parts.length > 1 ? chosen.u.label : undefined };
}

function fromVariables(
  variables: readonly Variable[],
  file: string,
  warn: Warn,
  choices: Choices,
): Selection {
  const { name, content, beside, period } = chooseVariable(variables, choices, file);
  if (choices.along && !('rows' in content))
    throw new InputError(`${file}: ${quoted(name)} is a vector, so "along" does not apply.`);
  const table =
    'rows' in content
      ? seriesOf(content, file, choices.skip, directionOf(content, beside, choices, file, warn))
      : [content];
  const chosen = chooseSeries(table, beside, choices);
  if (!chosen.x && period !== undefined && choices.length === undefined) {
    throw new InputError(
      `${file}: the variable ${quoted(period)} may give the period, but only a plain vector x is read for that. State "length" in the problem.`,
    );
  }
  return { ...chosen, part: table.length > 1 ? `${chosen.u.label} of ${quoted(name)}` : chosen.u.label };
}
