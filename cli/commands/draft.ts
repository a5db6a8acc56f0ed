import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, parse, relative } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '#errors';
import { jsonFlag, outFlag } from '../flags.js';

const EXAMPLES = `
Example:
  wavecheck draft paper.tex        writes paper.claims.yaml
  wavecheck check paper.claims.yaml`;

export default function addDraft(program: Command): void {
  program
    .command('draft')
    .description("write a first claims file from a manuscript's labelled formulas")
    .argument('<file>', 'the main TeX file')
    .addOption(outFlag('.'))
    .addOption(jsonFlag())
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, { out, json }: { out: string; json?: boolean }) => {
      const { readManuscript } = await import('#manuscript/manuscript');
      const { draftOf } = await import('#manuscript/draft');
      const { shellWord } = await import('#text/shell');
      const target = join(out, `${parse(file).name}.claims.yaml`);
      if (existsSync(target))
        throw new InputError(
          `${target} exists, and is left as it is. Move it, or name another folder with --out.`,
        );
      const { yaml, names, formulas } = draftOf(readManuscript(file), relative(out, file));
      mkdirSync(out, { recursive: true });
      writeFileSync(target, yaml, { flag: 'wx' });
      const read = formulas.filter(({ role }) => role).length;
      const summary = [
        `Wrote ${target}. Formulas read: ${read}. Left as comments, with the reason: ${formulas.length - read}.`,
        `Compare its names with the paper, and then run: wavecheck check ${shellWord(target)}`,
      ];
      console.log(
        json
          ? JSON.stringify({ schemaVersion: 1, file: target, names, formulas }, null, 2)
          : summary.join('\n'),
      );
    });
}
