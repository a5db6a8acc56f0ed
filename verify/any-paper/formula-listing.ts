import { tex } from '#algebra';
import { InputError } from '#errors';
import { formulasOf, type Paper, statementIdOf } from '#harness';
import { sourceOf, type Texts } from '#spec/formula';
import type { FormulaListing } from '#spec/schemas/formulas';

/** Every formula, with the checks that read it. An amendment that none would read is refused. */
export async function formulaListing(paper: Paper, amendments: Texts = {}): Promise<FormulaListing> {
  const { texts, roles, notation } = paper.formulary;
  const readers = await Promise.all(
    paper.checks.ids().map(async (id) => ({ id, reads: formulasOf(await paper.checks.load(id)) })),
  );
  const formulas = Object.keys(texts).map((name) => {
    const text = amendments[name] ?? texts[name];
    const checks = readers.filter(({ reads }) => reads.includes(name)).map(({ id }) => id);
    if (name in amendments && checks.length === 0)
      throw new InputError(
        `No check reads the ${roles[name]} "${name}", so a change of it cannot be judged.`,
      );
    return {
      id: name,
      text,
      ...sourceOf(name, paper.formulary, paper.coverage),
      role: roles[name],
      statements: [...new Set(checks.map(statementIdOf))],
      checked: checks.length > 0,
      checks,
      tex: tex(text, notation),
      ...(text !== texts[name] && { amends: texts[name] }),
    };
  });
  return { schemaVersion: 1, formulas };
}
