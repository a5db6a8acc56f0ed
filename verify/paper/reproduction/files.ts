import { join } from 'node:path';
import type { Static, TSchema } from '@sinclair/typebox';
import { InputError, messageOf } from '#errors';
import { writeAtomically } from '#runs/output/atomic';
import type { Files } from '#runs/run-kind';
import { FigureReport, Reproduction, RunRecord } from '#spec/schemas/reproduction';
import { readJsonFile } from '#text/json/parse';
import { conforming } from '#text/json/schema';
import type { Results } from './conclude.js';

const SUMMARY = 'reproduction.json';
const RECORD = 'run.json';

export function jsonFiles({ summary, figures, record }: Results): Files {
  const text = (schema: TSchema, value: unknown, indent: number): string => {
    conforming(schema, value, (violation) => new Error(`A result does not match its schema: ${violation}`));
    return `${JSON.stringify(value, null, indent)}\n`;
  };
  return {
    [SUMMARY]: text(Reproduction, summary, 1),
    [RECORD]: text(RunRecord, record, 1),
    // These are not indented: a line for each plotted number would make them three times as large.
    ...Object.fromEntries(figures.map((figure) => [`${figure.id}.json`, text(FigureReport, figure, 0)])),
  };
}

/** The pages, and each plot as SVG and CSV. The drawing code loads late, since it is slow to load and shards do not need it. */
export async function pageFiles(results: Results): Promise<Files> {
  return (await import('./figure-pages.js')).pagesOf(results);
}

/** Draws a finished folder's pages again from its JSON files. It needs no checkpoint, and computes nothing. */
export async function redraw(folder: string): Promise<Reproduction> {
  const read = <Schema extends TSchema>(name: string, schema: Schema): Static<Schema> =>
    readJsonFile(join(folder, name)).conformingTo(schema);
  const summary = read(SUMMARY, Reproduction);
  const figures = summary.figures.map(({ id }) => read(`${id}.json`, FigureReport));
  const files = await pageFiles({ summary, figures, record: read(RECORD, RunRecord) }).catch(
    (error: unknown) => {
      throw new InputError(`The results in ${folder} cannot be drawn: ${messageOf(error)}`);
    },
  );
  for (const [name, content] of Object.entries(files)) writeAtomically(join(folder, name), content);
  return summary;
}
