import { InputError } from '#errors';
import type { Checkpoint } from '#runs/checkpoint';
import type { RunKind } from '#runs/run-kind';
import { quoted } from '#text/wording';

/** By the name that a checkpoint records. Each is loaded only when it is needed. */
const RUN_KINDS = new Map<string, () => Promise<RunKind>>([
  ['simulate', async () => (await import('#studies/simulate/simulation-run')).SIMULATION],
  ['breaking', async () => (await import('#studies/breaking/breaking-run')).BREAKING],
  ['converge', async () => (await import('#studies/converge/convergence-run')).CONVERGENCE],
  ['reproduce', async () => (await import('#paper/reproduction/reproduction-run')).REPRODUCTION],
]);

export async function kindOf({ kind }: Checkpoint, place: string): Promise<RunKind> {
  const load = RUN_KINDS.get(kind);
  if (!load) throw new InputError(`${place} holds a run of the unknown kind ${quoted(kind)}.`);
  return load();
}
