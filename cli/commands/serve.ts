import { createInterface } from 'node:readline';
import { type Command, Option } from 'commander';
import type { BackendName } from '#galerkin/backend';
import { DEFAULT_METHOD } from '#galerkin/runge-kutta/methods';
import type { SplittingName } from '#galerkin/scheme/splitting';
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
    .addOption(
      new Option('--splitting <name>', 'with strang it takes two increments a step').choices([
        'lie',
        'strang',
      ]),
    )
    .addOption(backendFlag())
    .addOption(faultFlag())
    .addHelpText('after', EXAMPLES)
    .action(serve);
}

async function serve(flags: {
  method?: string;
  backend?: BackendName;
  fault?: string;
  splitting?: SplittingName;
}): Promise<void> {
  const { resolveMethod } = await import('#problem/method-file');
  const { answer } = await import('#gate/protocol/answer');
  const { solverFor } = await import('#self/faults/catalogue');
  const { claimedOrder } = await import('#algebra/tableau/claimed-order');
  const solver = solverFor({ ...flags, tableau: resolveMethod(flags.method ?? DEFAULT_METHOD) });
  const order = claimedOrder(solver.tableau);
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim()) console.log(JSON.stringify(answer(solver, order, line, flags.splitting)));
  }
}
