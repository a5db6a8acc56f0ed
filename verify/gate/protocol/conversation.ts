import { NoAnswerError } from '#errors';
import { type HelloReply, PROTOCOL_VERSION } from '#spec/schemas/protocol';
import { type Field, fromSeries } from '#spectral';
import { printable } from '#text/format';
import { type GridTask, type GridValues, pointsIn } from '../grid/grid-solver.js';
import { type Advance, inHalves, type Request } from '../scheme/request.js';
import { type Connection, Misbehaviour } from './connection.js';
import { helloIn } from './hello.js';
import { replyIn, stateIn, valuesIn } from './replies.js';
import { describe } from './request-text.js';

const STDERR_LINES = 12;

/** The solver stopped following the protocol. */
export class Breakdown extends NoAnswerError {
  override name = 'Breakdown';

  constructor(
    message: string,
    /** What it had been asked, unless that was `hello`. */
    readonly request?: object,
  ) {
    super(message);
  }
}

interface Question {
  readonly request: Request | GridTask<GridValues>;
  /** Seconds to wait beyond the usual 30. A solver may be interpreted, and take N² operations for each product. */
  readonly effort: number;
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

  readonly advance: Advance = (asked): Promise<Field> => {
    const request = this.greeting?.splitting === 'strang' ? inHalves(asked) : asked;
    const modes = request.state.cos.length;
    return this.ask({ request, effort: (request.steps * modes ** 2) / 5000 }, (reply) =>
      fromSeries(request.length, stateIn(reply, modes)),
    );
  };

  /** NaN in the first answer is a breakdown. In a later one it is a result: the solver is unstable. */
  readonly advanceOnGrid = <Values extends GridValues>(request: GridTask<Values>): Promise<Values> => {
    const points = pointsIn(request.values);
    return this.ask(
      { request, effort: (request.steps * points ** 2) / 1e6 },
      (reply) => valuesIn(reply, request.values, this.lastId > 2) as Values,
    );
  };

  async close(): Promise<void> {
    await this.connection.close();
  }

  private async ask<Answer>(
    question: Question | undefined,
    read: (reply: Readonly<Record<string, unknown>>) => Answer,
  ): Promise<Answer> {
    if (this.breakdown) throw this.breakdown;
    const id = ++this.lastId;
    const line = JSON.stringify(
      question ? { id, op: 'advance', ...question.request } : { id, op: 'hello', protocol: PROTOCOL_VERSION },
    );
    const seconds = this.timeoutSeconds ?? 30 + Math.floor(question?.effort ?? 0);
    try {
      return read(replyIn(await this.connection.exchange(line, seconds), id));
    } catch (error) {
      if (!(error instanceof Misbehaviour)) throw error;
      const asked = question ? `request ${id} (${describe(question.request)})` : '"hello"';
      const stderr = await this.connection.close();
      this.breakdown = new Breakdown(
        `The solver broke down at ${asked}: it ${error.message}.${stderr === undefined ? '' : ` ${tailOf(stderr)}`}`,
        question?.request,
      );
      throw this.breakdown;
    }
  }
}

function tailOf(stderr: string): string {
  const text = printable(stderr).trimEnd();
  return text
    ? `Its stderr ended with:\n${text.split('\n').slice(-STDERR_LINES).join('\n')}`
    : 'Its stderr was empty.';
}
