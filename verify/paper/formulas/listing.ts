import { tex } from '#algebra';
import { InputError } from '#errors';
import { statementIdOf } from '#harness';
import { FORMULARY, FORMULA_NAMES, FORMULAS, type Formulas, roleOf } from '#spec/formulas/index';
import type { FormulaListing } from '#spec/schemas/formulas';
import { formulasOf } from '../context.js';
import { CHECKS } from '../job.js';

/** Every formula, with the checks that read it. An amendment that none would read is refused. */
export async function formulaListing(amendments: Partial<Formulas> = {}): Promise<FormulaListing> {
  const readers = await Promise.all(
    CHECKS.ids().map(async (id) => ({ id, reads: formulasOf(await CHECKS.load(id)) })),
  );
  const formulas = FORMULA_NAMES.map((name) => {
    const text = amendments[name] ?? FORMULAS[name];
    const checks = readers.filter(({ reads }) => reads.includes(name)).map(({ id }) => id);
    if (name in amendments && checks.length === 0)
      throw new InputError(
        `No check reads the ${roleOf(name)} "${name}", so a change of it cannot be judged.`,
      );
    return {
      id: name,
      text,
      role: roleOf(name),
      statements: [...new Set(checks.map(statementIdOf))],
      checked: checks.length > 0,
      checks,
      tex: tex(text, FORMULARY.notation),
      ...(text !== FORMULAS[name] && { amends: FORMULAS[name] }),
    };
  });
  return { schemaVersion: 1, formulas };
}
