// A file of formulas that take the place of the paper's.
import { definitionIn, FormulaError, parse, requireReadable, spelling, symbolsIn } from '#algebra';
import { InputError } from '#errors';
import {
  FORMULARY,
  FORMULA_NAMES,
  type FormulaName,
  FORMULAS,
  type Formulas,
  roleOf,
} from '#spec/formulas/index';
import { Amendments } from '#spec/schemas/formulas';
import { printable } from '#text/format';
import { readJsonFile } from '#text/json/parse';
import { didYouMean } from '#text/suggest';

/** The entries that differ from the paper. One that cannot be read is refused, with its place. */
export function readAmendments(file: string): Partial<Formulas> {
  const document = readJsonFile(file);
  const entries = Object.entries(document.conformingTo(Amendments));
  const changed = entries.filter(([name, text]) => {
    if (!isFormulaName(name)) {
      const hint = `${didYouMean(name, FORMULA_NAMES)} "wavecheck list --formulas" shows them all.`;
      throw document.refusal([name], `is not the id of a formula.${hint}`);
    }
    try {
      requireAmendment(name, text);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new InputError(`${document.place([name])}, ${pointedOut(error, text)}`);
    }
    return spelling(parse(text)) !== spelling(parse(FORMULAS[name]));
  });
  return Object.fromEntries(changed);
}

function isFormulaName(name: string): name is FormulaName {
  return Object.hasOwn(FORMULAS, name);
}

function requireAmendment(name: FormulaName, text: string): void {
  requireReadable(text, FORMULARY);
  const symbol = roleOf(name) === 'definition' && definitionIn(FORMULAS[name])?.symbol;
  if (!symbol) return;
  const amended = definitionIn(text);
  if (amended?.symbol !== symbol)
    throw new FormulaError(`This formula defines ${symbol}, so it must read "${symbol} = …" with one "=".`);
  const [own, ...others] = symbolsIn(text);
  if (others.includes(own) && !symbolsIn(FORMULAS[name]).slice(1).includes(own))
    throw new FormulaError(
      `It defines ${symbol} by itself, and would expand without end.`,
      amended.value.start,
    );
}

/** "character 7: …", and under it the text with a mark at that place. */
export function pointedOut({ message, at }: FormulaError, text: string): string {
  const from = Math.max(0, at - 60);
  const excerpt = printable(text.slice(from, at + 40).replace(/\s/g, ' '));
  return `character ${at + 1}: ${printable(message)}\n  ${excerpt}\n  ${' '.repeat(at - from)}^`;
}
