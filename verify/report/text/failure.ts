import { join } from 'node:path';
import type { CheckResult } from '#spec/schemas/report';
import { indented } from '#text/format';
import { accountOf } from '../account.js';
import { counterexampleText, savedCase } from '../counterexample.js';

/** Why a check did not pass, in full and as plain text. Saved cases are named as lying in `directory`, which is null if none were written. */
export function failureText(check: CheckResult, directory: string | null = ''): string {
  const { lines, examples } = accountOf(check);
  const shown = examples.flatMap((miss) => {
    const saved = savedCase(check, miss);
    if (saved?.format === 'request')
      return directory === null
        ? []
        : labelled('Request to pipe into the solver', join(directory, saved.name));
    const example = labelled('Counterexample', counterexampleText(miss.counterexample, 700));
    return saved && directory !== null
      ? [example, labelled('As a problem file', join(directory, saved.name))]
      : example;
  });
  const explained = lines.flatMap(({ text, reason, cause }) => [
    text,
    ...(reason ? [indented(labelled('Bound', reason), 2)] : []),
    ...(cause ? [indented(labelled('Likely cause', cause), 2)] : []),
  ]);
  return [...explained, ...shown, labelled('Repeat', check.command)].join('\n');
}

function labelled(label: string, text: string): string {
  return `${label}:${text.includes('\n') ? `\n${indented(text, 2)}` : ` ${text}`}`;
}
