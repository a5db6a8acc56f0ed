import type { Listing } from '#spec/schemas/listing';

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
