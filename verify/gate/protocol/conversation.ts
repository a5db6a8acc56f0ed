import { NoAnswerError } from '#errors';
import { type HelloReply, PROTOCOL_VERSION } from '#spec/schemas/protocol';
import { type Field, fromSeries } from '#spectral';
import { printable } from '#text/format';
import { type Advance, describe, lineOf, type Request } from '../request.js';
import { type Connection, Misbehaviour } from './connection.js';
import { helloIn, replyIn, stateIn } from './replies.js';

const STDERR_LINES = 12;

/** The solver stopped following the protocol. */
export class Breakdown extends NoAnswerError {
  override name = 'Breakdown';

  constructor(
    message: string,
    /** What it had been asked, unless that was `hello`. */
    readonly request?: Request,
  ) {
    super(message);
  }
}

/** Our side of the protocol. The first breakdown ends the solver, and every later request throws it again. */
export class Conversation {
  breakdown?: Breakdown;
  private greeting?: HelloReply;
  private lastId = 0;

  constructor(
    private readonly connection: Connection,
    private readonly timeoutSeconds?: number,
  ) {}

  async hello(): Promise<HelloReply> {
    return (this.greeting ??= await this.ask(undefined, helloIn));
  }

  readonly advance: Advance = (request): Promise<Field> =>
    this.ask(request, (reply) => fromSeries(request.length, stateIn(reply, request.state.cos.length)));

  async close(): Promise<void> {
    await this.connection.close();
  }

  private async ask<Answer>(
    request: Request | undefined,
    read: (reply: Readonly<Record<string, unknown>>) => Answer,
  ): Promise<Answer> {
    if (this.breakdown) throw this.breakdown;
    const id = ++this.lastId;
    const line = JSON.stringify(
      request ? lineOf(request, id) : { id, op: 'hello', protocol: PROTOCOL_VERSION },
    );
    try {
      return read(
        replyIn(await this.connection.exchange(line, this.timeoutSeconds ?? patience(request)), id),
      );
    } catch (error) {
      if (!(error instanceof Misbehaviour)) throw error;
      const asked = request ? `request ${id} (${describe(request)})` : '"hello"';
      const stderr = printable(await this.connection.close()).trimEnd();
      const tail = stderr
        ? `Its stderr ended with:\n${stderr.split('\n').slice(-STDERR_LINES).join('\n')}`
        : 'Its stderr was empty.';
      this.breakdown = new Breakdown(
        `The solver broke down at ${asked}: it ${error.message}. ${tail}`,
        request,
      );
      throw this.breakdown;
    }
  }
}

/** Seconds to wait. Large requests get more, since a solver may be interpreted and take N² operations a product. */
function patience(request?: Request): number {
  return 30 + (request ? Math.floor((request.steps * request.state.cos.length ** 2) / 5000) : 0);
}
