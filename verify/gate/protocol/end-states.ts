import type { Advance } from '#harness';
import type { Solver } from '#solver';
import { advance } from './answer.js';

export function advanceBuiltIn(solver: Solver): Advance {
  return (requests) => Promise.resolve().then(() => requests.map((request) => advance(solver, request)));
}
