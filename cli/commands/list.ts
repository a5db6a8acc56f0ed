import type { Command } from 'commander';
import { jsonFlag } from '../flags.js';

export default function addList(program: Command): void {
  program
    .command('list')
    .description('show the statements and their checks')
    .option('--formulas', 'show the formulas instead, with the ids and texts that --amend takes')
    .addOption(jsonFlag())
    .addHelpText(
      'after',
      '\nExamples:\n  wavecheck list | grep exact\n  wavecheck list --formulas | grep C_2',
    )
    .action(async (flags: { json?: boolean; formulas?: boolean }) => {
      if (flags.formulas) return listFormulas(flags.json);
      const { listing } = await import('#verify');
      const { listingText } = await import('#report/listing');
      const all = await listing();
      console.log(flags.json ? JSON.stringify(all, null, 2) : listingText(all));
    });
}

async function listFormulas(json?: boolean): Promise<void> {
  const { PAPER } = await import('#paper');
  const { formulaListing } = await import('#any-paper/formula-listing');
  const { formulaListingText } = await import('#report/listing');
  const all = await formulaListing(PAPER);
  console.log(json ? JSON.stringify(all, null, 2) : formulaListingText(all));
}
