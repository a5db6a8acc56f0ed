import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import type { BackendName } from '../../src/backend.js';
import { DEFAULT_METHOD } from '../../src/runge-kutta/methods.js';
import { backendFlag, faultFlag, methodFlag } from '../flags.js';

const EXAMPLES = `
Examples:
  echo '{"id": 1, "op": "hello", "protocol": 1}' | wavecheck serve
  wavecheck verify --solver "wavecheck serve --fault aliasing"`;

export default function addServe(program: Command): void {
  program
    .command('serve')
    .description('be a solver: answer the solver protocol on stdin and stdout')
    .addOption(methodFlag())
    .addOption(backendFlag())
    .addOption(faultFlag())
    .addHelpText('after', EXAMPLES)
    .action(serve);
}

async function serve(flags: { method?: string; backend?: BackendName; fault?: string }): Promise<void> {
  const { resolveMethod } = await import('../../src/input/method-file.js');
  const { answer } = await import('../../src/protocol/answer.js');
  const { solverFor } = await import('../../verify/faults/catalogue.js');
  const { claimedOrder } = await import('../../verify/tableau/claimed-order.js');
  const solver = solverFor({ ...flags, tableau: resolveMethod(flags.method ?? DEFAULT_METHOD) });
  const order = claimedOrder(solver.tableau);
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim()) console.log(JSON.stringify(answer(solver, order, line)));
  }
}
