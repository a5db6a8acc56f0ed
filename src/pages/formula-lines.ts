// A report's JSON holds several formulas and their notes as one piece of TeX. A page takes it apart again, so that each
// line can wrap and an equation number is text that can be searched for and linked.

export interface FormulaLine {
  readonly tex: string;
  /** Plain text that follows the formula, such as its number. */
  readonly note?: string;
}

const LINE_BREAK = String.raw` \\[2pt] `;
const GATHERED = /^\\begin\{gathered\}(.*)\\end\{gathered\}$/s;
const NOTED = /^(.*)\\;\\;\{\\footnotesize\\textsf\{([^{}]*)\}\}$/s;

export function texOf(lines: readonly FormulaLine[]): string {
  const texts = lines.map(({ tex, note }) =>
    note ? String.raw`${tex}\;\;{\footnotesize\textsf{${note}}}` : tex,
  );
  return texts.length === 1 ? texts[0] : String.raw`\begin{gathered}${texts.join(LINE_BREAK)}\end{gathered}`;
}

export function linesOf(whole: string): FormulaLine[] {
  return (GATHERED.exec(whole)?.[1].split(LINE_BREAK) ?? [whole]).map((line) => {
    const [, tex = line, note] = NOTED.exec(line) ?? [];
    return { tex, note };
  });
}
