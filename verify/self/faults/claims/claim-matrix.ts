import { definitionIn, isSameClaim, mutantsOf } from '#algebra';
import { InputError } from '#errors';
import { RandomStream } from '#galerkin';
import { type Choices, formulasOf, provenanceOf, selectChecks, type Settings, settingsOf } from '#harness';
import { PAPER } from '#paper';
import { defaultThreads, inOrder } from '#runs/threads/in-order';
import type { FormulaName } from '#spec/formulas/index';
import { NOT_SHARP } from '#spec/formulas/not-sharp';
import type { ClaimMatrix, Fate, Mutant } from '#spec/schemas/claims';
import { KINDS, type Provenance } from '#spec/schemas/report';
import { didYouMean } from '#text/suggest';
import { gravest, MUTANT_TASK, type Mutation, type Response } from './mutant-trial.js';

const { texts, roles } = PAPER.formulary;

export interface ClaimChoices extends Choices {
  readonly check?: readonly string[];
  /** How many mutants to draw, if not all are to be tried. */
  readonly sample?: number;
  readonly threads?: number;
}

export interface ClaimRequest {
  /** The cheapest kinds first. */
  readonly checks: readonly { id: string; kind: string; reads: readonly string[] }[];
  readonly population: number;
  readonly mutations: readonly Mutation[];
  readonly settings: Settings;
  readonly provenance: Provenance;
  readonly threads: number;
}

export function mutationsOf(name: string): Mutation[] {
  const [text, role] = [texts[name], roles[name]];
  const keepsLeftSide = role === 'definition' && definitionIn(text) !== undefined;
  return mutantsOf(text, role !== 'identity', keepsLeftSide).map((mutant) => ({ name, text: mutant }));
}

/** The mutants of the named formulas, for the checks that `check` names. Where none is named, all are taken. */
export async function claimRequest(names: readonly string[], choices: ClaimChoices): Promise<ClaimRequest> {
  const { check = [], sample, threads = defaultThreads() } = choices;
  const settings = settingsOf(choices);
  const loaded = await Promise.all(
    selectChecks(PAPER.checks.ids(), check).map(async (id) => ({ id, check: await PAPER.checks.load(id) })),
  );
  const checks = loaded
    .map(({ id, check: one }) => ({ id, kind: one.kind, reads: formulasOf(one) }))
    .sort((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind));
  const read = Object.keys(texts).filter((name) => checks.some(({ reads }) => reads.includes(name)));
  for (const name of names.filter((one) => !read.includes(one))) {
    throw new InputError(
      Object.hasOwn(texts, name)
        ? `None of the checks reads the formula "${name}".`
        : `There is no formula "${name}".${didYouMean(name, Object.keys(texts))} "wavecheck list --formulas" shows them all.`,
    );
  }
  const all = read.filter((name) => names.length === 0 || names.includes(name)).flatMap(mutationsOf);
  if (all.length === 0)
    throw new InputError('There is no sign, coefficient or exponent to change in this choice.');
  const flags = [sample && `--sample ${sample}`, check.length > 0 && `--check ${check.join(' ')}`];
  const command = ['wavecheck faults --claims', ...names, settings.flags, ...flags].filter(Boolean).join(' ');
  return {
    checks,
    population: all.length,
    mutations: sample === undefined ? all : drawn(all, sample, settings.seed),
    settings,
    provenance: provenanceOf(settings, { command }),
    threads,
  };
}

function drawn(all: readonly Mutation[], count: number, seed: number): Mutation[] {
  const stream = new RandomStream('mutants', seed);
  const lots = all.map(() => stream.uniform());
  const last = lots.toSorted((one, other) => one - other).at(count - 1) ?? Infinity;
  return all.filter((_, k) => lots[k] <= last);
}

/** The checks take their turns kind by kind, and a mutant that is refuted goes no further. */
export async function claimMatrix(
  request: ClaimRequest,
  onProgress?: (fraction: number) => void,
): Promise<ClaimMatrix> {
  const { checks, mutations, population, settings, provenance, threads } = request;
  const responses = new Map(
    mutations.map((mutation) => [mutation, [] as { id: string; response: Response }[]]),
  );
  const isAlive = (mutation: Mutation): boolean =>
    !responses.get(mutation)?.some(({ response }) => response === 'refuted');
  onProgress?.(0);
  for (const kind of KINDS) {
    const jobs = checks
      .filter((check) => check.kind === kind)
      .map(({ id, reads }) => ({
        id,
        settings,
        mutations: mutations.filter((one) => reads.includes(one.name) && isAlive(one)),
      }))
      .filter((job) => job.mutations.length > 0);
    if (jobs.length === 0) continue;
    let done = 0;
    for await (const answers of inOrder(MUTANT_TASK, jobs, Math.min(threads, jobs.length))) {
      const { id, mutations: tried } = jobs[done++];
      tried.forEach((mutation, k) => responses.get(mutation)?.push({ id, response: answers[k] }));
      onProgress?.((checks.findIndex((check) => check.id === id) + 1) / checks.length);
    }
  }

  const mutantOf = (mutation: Mutation): Mutant => {
    const answers = responses.get(mutation) ?? [];
    const response = gravest(answers.map((answer) => answer.response));
    const fate = fateOf(mutation, response);
    const isNamed = fate === 'refuted' || fate === 'no-answer';
    return {
      text: mutation.text,
      fate,
      check: answers.find((one) => isNamed && one.response === response)?.id,
      ...(fate === 'assumed' && response === 'no-value' && { hasNoValue: true }),
    };
  };
  const formulas = [...new Set(mutations.map(({ name }) => name))].map((id) => ({
    id,
    text: texts[id],
    role: roles[id],
    notSharp: NOT_SHARP[id as FormulaName],
    mutants: mutations.filter(({ name }) => name === id).map(mutantOf),
  }));
  return { schemaVersion: 1, population, formulas, provenance };
}

function fateOf({ name, text }: Mutation, response: Response): Fate {
  if (response === 'refuted') return response;
  if (isSameClaim(texts[name], text, PAPER.formulary)) return 'same';
  if (roles[name] === 'hypothesis' || response === 'no-value') return 'assumed';
  if (response === 'no-answer') return response;
  if (roles[name] === 'identity' || response === 'unmoved') return 'survived';
  return response === 'tighter' ? 'stronger' : 'weaker';
}
