// The outputs that a baseline pins. They cover far more cases than independent computations could afford to.
import { messageOf } from '#errors';
import type { Observation, OutputRequest } from '#harness';
import type { Product } from '../commands.js';
import { inputCorpus, inputOutputs, type InputRequest } from './input-outputs.js';
import { libraryCorpus, libraryOutputs, type LibraryRequest } from './library-outputs.js';
import { runCorpus } from './run-corpus.js';
import { runOutputs, type RunRequest } from './run-outputs.js';
import { SUPPORT } from './support-outputs.js';

type Request = LibraryRequest | InputRequest | RunRequest | { of: 'support'; part: keyof typeof SUPPORT };

/** The most basic first, which is the order in which their changes are listed. */
export function pinnedOutputs(): OutputRequest[] {
  const support = (Object.keys(SUPPORT) as (keyof typeof SUPPORT)[]).map((part): [string, Request] => [
    part,
    { of: 'support', part },
  ]);
  return [...libraryCorpus(), ...support, ...inputCorpus(), ...runCorpus()].map(([name, request], place) => ({
    name,
    randomness: place === 0 ? 'stream' : isSeeded(request) ? 'seeded' : 'none',
    // The request goes through JSON now, so that it is exactly the one that a stored baseline will replay.
    request: JSON.parse(JSON.stringify(request)) as OutputRequest['request'],
  }));
}

function isSeeded(request: Request): boolean {
  return 'route' in request
    ? Boolean(request.problem.noise)
    : ['draws', 'steps', 'breakingOf'].includes(request.of);
}

export async function observe(product: Product, given: OutputRequest['request']): Promise<Observation> {
  const request = given as unknown as Request;
  try {
    if ('route' in request) return await runOutputs(product.commands, request);
    if (request.of === 'support') return await SUPPORT[request.part](product.commands);
    if (request.of === 'inputs' || request.of === 'expressions')
      return await inputOutputs(product.commands, request);
    return (await libraryOutputs(product, request)) ?? 'this version does not know its request';
  } catch (error) {
    return messageOf(error);
  }
}
