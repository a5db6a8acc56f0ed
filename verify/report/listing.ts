import type { FormulaListing } from '#spec/schemas/formulas';
import type { Listing } from '#spec/schemas/listing';

export function listingText({ statements: ofPaper, gridStatements = [] }: Listing): string {
  const statements = [...ofPaper, ...gridStatements];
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

/** One line for each formula, so that grep finds a whole one. */
export function formulaListingText({ formulas }: FormulaListing): string {
  const width = Math.max(...formulas.map(({ id }) => id.length));
  const lines = formulas.map(({ id, role, text, statements, place, origin, reason }) => {
    const readers = statements.join(', ') || 'read by no check';
    const source = `${place}, ${origin}${reason ? `: ${reason}` : ''}`;
    return `${id.padEnd(width)}  ${role.padEnd(10)}  ${text}   (${readers})   [${source}]`;
  });
  return lines.join('\n');
}
