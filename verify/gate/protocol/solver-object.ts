import { messageOf } from '#errors';
import { printable } from '#text/format';
import { isRecord } from '#text/json/untrusted';
import { type Connection, Misbehaviour } from './connection.js';
import { within } from './within.js';

/** A solver in this process: the reply to `hello`, and a function from a request to its reply. */
export interface SolverObject {
  readonly hello: object;
  advance(request: never): unknown;
}

/** Requests and replies go through JSON, so the solver may change what it is given and is read like any other. */
export function objectConnection(solver: SolverObject): Connection {
  return {
    async exchange(line, seconds) {
      const request = JSON.parse(line) as { id: number; op: string };
      const answered = await within<[unknown]>(
        seconds,
        request.op === 'hello' ? Promise.resolve([solver.hello]) : replyTo(request, solver),
      );
      if (!answered) {
        throw new Misbehaviour(`did not reply within ${seconds} s (if it is only slow, raise solverTimeout)`);
      }
      const [reply] = answered;
      if (!isRecord(reply) || ArrayBuffer.isView(reply))
        throw new Misbehaviour('returned no object: advance must return { values } or { state }');
      return JSON.stringify({ ...reply, id: request.id }, (_key, part: unknown) =>
        ArrayBuffer.isView(part) ? [...(part as Float64Array)] : part,
      );
    },
    close: () => Promise.resolve(undefined),
  };
}

async function replyTo(request: object, solver: SolverObject): Promise<[unknown]> {
  try {
    return [await solver.advance(request as never)];
  } catch (error) {
    const place = error instanceof Error ? /^\s+(at .*)/m.exec(error.stack ?? '')?.[1] : undefined;
    throw new Misbehaviour(printable(`threw "${messageOf(error)}"${place ? ` ${place}` : ''}`));
  }
}
