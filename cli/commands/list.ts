import type { Command } from 'commander';
import { jsonFlag } from '../flags.js';

export default function addList(program: Command): void {
  program
    .command('list')
    .description('show the statements and their checks')
    .addOption(jsonFlag())
    .addHelpText('after', '\nExample:\n  wavecheck list | grep exact')
    .action(async (flags: { json?: boolean }) => {
      const { listing } = await import('#verify');
      const { listingText } = await import('#report/listing');
      const all = await listing();
      console.log(flags.json ? JSON.stringify(all, null, 2) : listingText(all));
    });
}
