// What `wavecheck/verify` exports. Its declarations must lead to nothing but the schemas.
import { stripVTControlCharacters } from 'node:util';
import { Type } from '@sinclair/typebox';
import { InputError } from '#errors';
import { conclusionOf } from '#report/conclusion';
import { closingText } from '#report/terminal';
import type { CheckReport } from '#spec/schemas/check-report';
import type { ClaimsFile } from '#spec/schemas/claims-file';
import type { AdvanceRequest, GridRequest, HelloReply, SystemRequest } from '#spec/schemas/protocol';
import { closed } from '#spec/schemas/parts';
import { Profile, type Summary } from '#spec/schemas/report';
import { conforming } from '#text/json/schema';
import { isRecord } from '#text/json/untrusted';
import { type Verification, verifyAndReport } from '#verify';

export type { Claim, Profile, Summary, Verdict } from '#spec/schemas/report';
export type { ReportedClaim } from '#spec/schemas/check-report';
export type { CheckReport, ClaimsFile, GridRequest, SystemRequest };

type Values = ArrayLike<number>;

/** A request to a solver of the paper's scheme. It has either `increments` or a `seed`. */
export interface SchemeRequest extends AdvanceRequest {
  state: { mean: number; cos: number[]; sin: number[] };
  sigma: number[];
}

/** A solver of the equation by any scheme, judged on its own claims. */
export interface GridSolver {
  readonly hello: Pick<HelloReply, 'name' | 'order' | 'forcing' | 'strongOrder'> & {
    readonly grid: {
      readonly order: number | 'spectral';
      readonly points?: readonly number[];
      readonly length?: number;
      readonly courant?: number;
      readonly diffusive?: number;
    };
    readonly keeps?: readonly ('mean' | 'energy')[];
  };
  advance(request: GridRequest): { values: Values } | Promise<{ values: Values }>;
}

interface SystemReply {
  values: Readonly<Record<string, Values>>;
}

/** The same for an equation with several fields, whose values come and go by name. */
export interface SystemSolver extends Pick<GridSolver, 'hello'> {
  advance(request: SystemRequest): SystemReply | Promise<SystemReply>;
}

interface SchemeReply {
  state: { mean?: number; cos: Values; sin: Values };
}

/** A solver of the paper's scheme. */
export interface SchemeSolver {
  readonly hello: Pick<HelloReply, 'name' | 'order' | 'ownNoise' | 'splitting' | 'anyState'> & {
    readonly grid?: never;
  };
  advance(request: SchemeRequest): SchemeReply | Promise<SchemeReply>;
}

/** The arguments and flags of `wavecheck verify`. */
export interface VerifyOptions {
  /** Statements or single checks. None means all. */
  readonly statements?: readonly string[];
  /** `standard` by default. */
  readonly profile?: Profile;
  readonly seed?: number;
  /** A shell command, or a solver in this process. Without one, the paper is verified with the built-in solver. */
  readonly solver?: string | GridSolver | SystemSolver | SchemeSolver;
  /** Seconds to wait for each reply. */
  readonly solverTimeout?: number;
  /** A built-in method's name, or a method file. */
  readonly method?: string;
  /** A problem file. */
  readonly problem?: string;
  /** A file of amended formulas. */
  readonly amend?: string;
  /** A TeX file with a revision of the paper. */
  readonly manuscript?: string;
  /** A claims file with the equation that `solver` solves. Without it, that is the paper's. */
  readonly equation?: string;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  /** The folder for the report. Without it, nothing is written. */
  readonly out?: string;
  readonly threads?: number;
}

/** The first two forms let TypeScript infer the type of the request in an `advance` that is written inside the call. */
export interface Verifier {
  (options: Omit<VerifyOptions, 'solver'> & { readonly solver: GridSolver }): Promise<Summary>;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A union would leave the request untyped.
  (options: Omit<VerifyOptions, 'solver'> & { readonly solver: SchemeSolver }): Promise<Summary>;
  (options?: VerifyOptions): Promise<Summary>;
}

/** What `wavecheck verify --json` prints. A failed check is a result; bad input rejects with an InputError. */
export const verify: Verifier = async (options: VerifyOptions = {}) =>
  asPrinted((await verification(options)).run.summary);

/** As `verify`, for a test: unless the verdict is `pass`, it rejects with an error that says what failed and why. */
export const assertPasses: Verifier = async (options: VerifyOptions = {}) => {
  const { run, page } = await verification(options);
  if (run.summary.verdict === 'pass') return asPrinted(run.summary);
  const error = new Error(
    `${conclusionOf(run).headline}.\n${stripVTControlCharacters(closingText(run, page))}`,
  );
  error.name = 'VerificationError';
  throw error;
};

/** The arguments and flags of `wavecheck check`. */
export interface CheckOptions extends Pick<VerifyOptions, 'profile' | 'seed' | 'out' | 'threads'> {
  /** The names of the claims to judge. None means all. */
  readonly claims?: readonly string[];
  /** The file of a saved counterexample, which is then the only datum that is tried. */
  readonly on?: string;
}

/** What `wavecheck check --json` prints. A refuted claim is a result; bad input rejects with an InputError. */
export async function check(
  fileOrObject: string | ClaimsFile,
  options: CheckOptions = {},
): Promise<CheckReport> {
  const refuse = (violation: string): Error => new InputError(`Bad options for check: ${violation}.`);
  const request = conforming(CHECK_OPTIONS, options, refuse);
  const { checkAndReport } = await import('#check');
  return asPrinted((await checkAndReport(fileOrObject, request)).report);
}

function asPrinted<Result>(result: Result): Result {
  return JSON.parse(JSON.stringify(result)) as Result;
}

const File = Type.String({ minLength: 1 });

const OPTIONS = Type.Partial(
  closed({
    statements: Type.Array(Type.String()),
    profile: Profile,
    seed: Type.Integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER }),
    solverTimeout: Type.Number({ exclusiveMinimum: 0 }),
    method: File,
    problem: File,
    amend: File,
    manuscript: File,
    equation: File,
    baseline: File,
    updateBaseline: Type.Boolean(),
    out: File,
    threads: Type.Integer({ minimum: 1, maximum: 1024 }),
  }),
);

const CHECK_OPTIONS = Type.Partial(
  closed({
    ...Type.Pick(OPTIONS, ['profile', 'seed', 'out', 'threads']).properties,
    claims: Type.Array(Type.String()),
    on: File,
  }),
);

function verification(options: VerifyOptions): Promise<Verification> {
  const { solver, ...others } = options;
  const {
    statements = [],
    profile = 'standard',
    ...flags
  } = conforming(OPTIONS, others, (violation) => new InputError(`Bad options for verify: ${violation}.`));
  const isObject = isRecord(solver) && isRecord(solver.hello) && typeof solver.advance === 'function';
  if (solver !== undefined && typeof solver !== 'string' && !isObject)
    throw new InputError(
      'solver must be a command, or an object with the object hello and the function advance.',
    );
  const ofBuiltIn = (['method', 'problem', 'amend', 'manuscript'] as const).find(
    (name) => flags[name] !== undefined,
  );
  if (solver !== undefined && ofBuiltIn) throw new InputError(`${ofBuiltIn} cannot be used with solver.`);
  const [change, another] = (['amend', 'manuscript'] as const).filter((name) => flags[name] !== undefined);
  if (another) throw new InputError('amend cannot be used with manuscript.');
  if (change && (flags.baseline !== undefined || flags.updateBaseline))
    throw new InputError(`${change} cannot be used with a baseline.`);
  const onWarning = (message: string): void => process.emitWarning(message);
  return verifyAndReport(statements, { ...flags, profile, solver }, { onWarning });
}
