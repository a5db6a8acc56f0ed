// A file of formulas that take the place of the paper's.
import { definitionIn, FormulaError, parse, requireReadable, spelling, symbolsIn } from '#algebra';
import { InputError } from '#errors';
import type { Formulary, Texts } from '#spec/formula';
import { Amendments } from '#spec/schemas/formulas';
import { printable } from '#text/format';
import { readJsonFile } from '#text/json/parse';
import { didYouMean } from '#text/suggest';

/** The entries that differ from the paper. One that cannot be read is refused, with its place. */
export function readAmendments(file: string, formulary: Formulary): Texts {
  const document = readJsonFile(file);
  const entries = Object.entries(document.conformingTo(Amendments));
  const changed = entries.filter(([name, text]) => {
    if (!Object.hasOwn(formulary.texts, name)) {
      const hint = `${didYouMean(name, Object.keys(formulary.texts))} "wavecheck list --formulas" shows them all.`;
      throw document.refusal([name], `is not the id of a formula.${hint}`);
    }
    try {
      requireAmendment(name, text, formulary);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new InputError(`${document.place([name])}, ${pointedOut(error, text)}`);
    }
    return spelling(parse(text)) !== spelling(parse(formulary.texts[name]));
  });
  return Object.fromEntries(changed);
}

/** Throws a FormulaError if the text cannot take the place of this formula. */
export function requireAmendment(name: string, text: string, formulary: Formulary): void {
  requireReadable(text, formulary);
  const symbol = formulary.roles[name] === 'definition' && definitionIn(formulary.texts[name])?.symbol;
  if (!symbol) return;
  const amended = definitionIn(text);
  if (amended?.symbol !== symbol)
    throw new FormulaError(`This formula defines ${symbol}, so it must read "${symbol} = …" with one "=".`);
  const [own, ...others] = symbolsIn(text);
  if (others.includes(own) && !symbolsIn(formulary.texts[name]).slice(1).includes(own))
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
