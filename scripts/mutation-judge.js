// Stryker's judge: the quick verification, stopping at the first check that does not pass.
// It leaves out the checks that follow long runs, so a mutant that it kills is killed by the whole quick profile too.
import { settingsOf } from '#harness';
import { builtInIds, runJob } from '#self/faults/planted-job';

const LEFT_OUT = /^fig-|^thm-3\.2\/(regularity-lost|riccati-inequality)|auxiliary-fields/;

/** Those that use most of the core come first, since most mutants die at once. */
const FIRST = ['constraints/noise-step', 'galerkin/direct-convolution', 'runge-kutta/stage-equations'];

const wanted = new RegExp(process.env.CHECKS ?? '');
const settings = settingsOf({ profile: 'quick' });
const ids = new Set([...FIRST, ...builtInIds()].filter((id) => wanted.test(id) && !LEFT_OUT.test(id)));
for (const id of ids) {
  const { verdict } = await runJob({ id, settings });
  if (verdict !== 'pass') {
    console.log(`${id}: ${verdict}`);
    process.exit(1);
  }
}
