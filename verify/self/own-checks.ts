import {
  Catalogue,
  type Examiner,
  type Job,
  originOf,
  runCheck,
  samplingFor,
  type Settings,
  statementIdOf,
  withoutOutcome,
} from '#harness';
import type { CheckResult } from '#spec/schemas/report';
import type { Product } from './commands.js';
import type { OwnContext } from './context.js';
import { OWN_STATEMENTS } from './own-statements.js';

export const OWN_CHECKS = new Catalogue<OwnContext>('verify/self/statements', OWN_STATEMENTS);

/** Whether this is the id of one of wavecheck's own statements, or of a check of one. */
export function isOwn(id: string): boolean {
  return OWN_STATEMENTS.some((statement) => statement.id === statementIdOf(id));
}

export async function runOwnCheck(product: Product, job: Job): Promise<CheckResult> {
  const { id, settings } = job;
  return runCheck(originOf(job, OWN_CHECKS), await OWN_CHECKS.load(id), {
    ...samplingFor(settings, id),
    solver: product,
    commands: product.commands,
    backendName: settings.backend,
  });
}

/** Reports and baselines of an outside solver list these checks too, as not applicable. */
export function withOwnChecksListed(outside: Examiner, settings: Settings): Examiner {
  const ruling = {
    verdict: 'not-applicable',
    explanation: 'it is about wavecheck itself, and not about an outside solver',
  } as const;
  return {
    ids: [...outside.ids, ...OWN_CHECKS.ids()],
    async *examine(ids) {
      yield* outside.examine(ids.filter((id) => !isOwn(id)));
      for (const id of ids.filter(isOwn))
        yield withoutOutcome(originOf({ id, settings }, OWN_CHECKS), await OWN_CHECKS.load(id), ruling);
    },
  };
}
