import type { Listing } from '../../spec/schemas/listing.js';
import { STATEMENTS } from '../../spec/statements/index.js';
import { BLACK_BOX_CHECKS } from '../gate/examiner.js';
import { CHECKS } from './job.js';

/** Every statement with its checks, the built-in solver's and then those for outside solvers. */
export async function listing(): Promise<Listing> {
  const checksOf = (statement: string): Promise<Listing['statements'][number]['checks'][number]>[] =>
    [CHECKS, BLACK_BOX_CHECKS].flatMap((catalogue) =>
      catalogue.idsOf(statement).map(async (id) => {
        const { kind, title } = await catalogue.load(id);
        return { id, kind, title, blackBox: catalogue === BLACK_BOX_CHECKS };
      }),
    );
  const statements = STATEMENTS.map(async ({ id, title, place }) => ({
    id,
    title,
    place,
    checks: await Promise.all(checksOf(id)),
  }));
  return { schemaVersion: 1, statements: await Promise.all(statements) };
}

export function listingText({ statements }: Listing): string {
  const width = Math.max(...statements.flatMap(({ checks }) => checks.map(({ id }) => id.length)));
  const paragraphs = statements.map(({ id, title, place, checks }) => [
    `${id}: ${title} (${place})`,
    ...checks.map(
      (check) =>
        `  ${check.id.padEnd(width)}  ${check.kind.padEnd(11)}  ${check.title}${check.blackBox ? ' (with --solver)' : ''}`,
    ),
  ]);
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}
