import { messageOf, NoAnswerError } from '#errors';
import type { CheckResult, Finding } from '#spec/schemas/report';
import type { Catalogue } from './catalogue.js';
import { type Check, type FindingEvidence, HypothesisFails, NotApplicable } from './check.js';
import { judge, measured } from './judge.js';
import { commandFor, type Job } from './settings.js';

/** A check's id, its source file, and the command that repeats it. */
export type CheckOrigin = Pick<CheckResult, 'id' | 'source' | 'command'>;

export function originOf({ id, settings }: Job, catalogue: Pick<Catalogue<never>, 'sourceOf'>): CheckOrigin {
  return { id, source: catalogue.sourceOf(id), command: commandFor([id], settings) };
}

/** Runs a check and judges it. Whatever it throws, the verdict is not `pass`. */
export async function runCheck<Surroundings>(
  origin: CheckOrigin,
  check: Check<Surroundings>,
  surroundings: Surroundings,
): Promise<CheckResult> {
  const started = performance.now();
  let result: CheckResult;
  try {
    const outcome = await check.run(surroundings);
    const { inputs, workings, amendments, notes = [], plots = [], tables = [], findings = [] } = outcome;
    result = {
      ...withoutOutcome(origin, check, judge(check.kind, outcome)),
      ...asJson({ plots, workings, amendments }),
      ...asJson({ inputs, notes, tables }, String),
      findings: findings.map((finding) => withEvidence(finding, origin.id)),
    } as CheckResult;
  } catch (error) {
    result = withoutOutcome(origin, check, verdictOn(error));
  }
  return { ...result, seconds: Math.round(performance.now() - started) / 1000 };
}

type Ruling = Pick<CheckResult, 'verdict'> & Partial<CheckResult>;

/** The result of a check that measured nothing, or whose measurements `ruling` supplies. */
export function withoutOutcome(
  origin: CheckOrigin,
  check: Omit<Check<never>, 'run'>,
  ruling: Ruling,
): CheckResult {
  const { title, kind, claim } = check;
  const nothing = {
    measurements: [],
    controls: [],
    inputs: {},
    notes: [],
    plots: [],
    tables: [],
    findings: [],
  };
  return { ...origin, title, kind, claim, ...nothing, seconds: 0, ...asJson(ruling, String) };
}

function verdictOn(error: unknown): Ruling {
  const explanation = messageOf(error);
  if (error instanceof HypothesisFails)
    return { verdict: 'not-applicable', explanation, failedHypothesis: explanation };
  if (error instanceof NotApplicable) return { verdict: 'not-applicable', explanation };
  if (error instanceof NoAnswerError) return { verdict: 'inconclusive', explanation };
  return { verdict: 'inconclusive', explanation: `The check broke down: ${explanation}` };
}

function withEvidence({ finding, evidence }: FindingEvidence, check: string): Finding {
  return {
    ...finding,
    statements: [...finding.statements],
    evidence: Object.entries(evidence).map(([quantity, value]) => ({
      quantity,
      value: measured(value),
      check,
    })),
  };
}

/** The value as JSON would keep it. Typed arrays become arrays, and `spell` replaces NaN and the infinities. */
function asJson<Value>(value: Value, spell: (number: number) => string | null = () => null): Value {
  const replacer = (_key: string, part: unknown): unknown => {
    if (part instanceof Float64Array) return [...part];
    return typeof part === 'number' && !Number.isFinite(part) ? spell(part) : part;
  };
  return JSON.parse(JSON.stringify(value, replacer)) as Value;
}
