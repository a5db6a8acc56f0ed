import type { ProblemDefinition } from '#spec/schemas/problem';
import type { Document } from '#text/json/document';
import type { Warn } from '#text/wording';

/** What each step in reading a problem is given. */
export interface ProblemContext {
  readonly definition: ProblemDefinition;
  readonly document: Document;
  /** Where the files that the problem names are looked for. */
  readonly directory: string;
  readonly warn: Warn;
  /** Reports what was read from a sample file, so that the user can spot a misreading. */
  readonly tell: (account: string) => void;
}

/** One period of the x axis. */
export interface Domain {
  readonly length: number;
  readonly origin: number;
}

/** One period of u on a uniform grid that starts at the origin, without the repeated end point. */
export interface Period extends Domain {
  readonly values: Float64Array;
  /** u(origin + length) − u(origin), or 0 if the data is periodic as far as can be told. */
  readonly jump: number;
}

/** The domain as the problem gives it, with the defaults. */
export function statedDomain({ definition, document }: ProblemContext): Domain {
  return {
    length: document.positive(definition.length ?? 2 * Math.PI, ['length']),
    origin: document.number(definition.origin ?? 0, ['origin']),
  };
}
