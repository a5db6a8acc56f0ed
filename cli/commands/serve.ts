import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import type { BackendName } from '../../src/backend.js';
import { backendFlag, methodFlag } from '../flags.js';

export default function addServe(program: Command): void {
  program
    .command('serve')
    .description('be a solver: answer the solver protocol on stdin and stdout')
    .addOption(methodFlag())
    .addOption(backendFlag())
    .action(async (flags: { method?: string; backend?: BackendName }) => {
      const { resolveMethod } = await import('../../src/input/method-file.js');
      const { createSolver } = await import('../../src/solver.js');
      const { answer } = await import('../../src/protocol/answer.js');
      const solver = createSolver({
        tableau: resolveMethod(flags.method ?? 'midpoint'),
        backend: flags.backend,
      });
      for await (const line of createInterface({ input: process.stdin })) {
        if (line.trim())
          console.log(JSON.stringify(answer(solver, solver.tableau.definition.order ?? 1, line)));
      }
    });
}
