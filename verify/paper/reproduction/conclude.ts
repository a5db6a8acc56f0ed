import { tex } from '#algebra';
import { greatest, total } from '#arrays';
import { combinedVerdict, runCheck } from '#harness';
import { VERSION } from '#package';
import { EXPERIMENTS } from '#paper/experiments/figures';
import { type Assessment, runWith } from '#paper/experiments/experiment';
import { departures, outcomeOf } from '#paper/experiments/outcome';
import type { Summary } from '#runs/ensemble';
import { createSolver } from '#solver';
import { FORMULARY, FORMULAS, withTex } from '#spec/formulas/index';
import type { FigureReport, Reproduction, RunRecord } from '#spec/schemas/reproduction';
import { commandOf, type ReproductionSetting } from './figure-sizes.js';

/** The contents of a reproduction's JSON files. Its pages are drawn from these alone. */
export interface Results {
  readonly summary: Reproduction;
  readonly figures: readonly FigureReport[];
  readonly record: RunRecord;
}

/** `summaries` has one entry for each of `ensemblesOf(setting)`, in that order. */
export async function resultsOf(
  setting: ReproductionSetting,
  summaries: readonly Summary[],
): Promise<Results> {
  const [witness, ...batches] = summaries;
  const provenance = witness.kept[0] as RunRecord['provenance'];
  const finishedAt = greatest(batches.map(({ averages }) => averages.finishedAt.greatest[0]));
  const figures: FigureReport[] = [];
  const threadSeconds: Record<string, number> = {};
  for (const figure of setting.figures) {
    const own = batches.splice(0, EXPERIMENTS[figure.id].batches.length);
    figures.push(await figureReport({ ...setting, figures: [figure] }, own));
    threadSeconds[figure.id] = total(own.map(({ paths, averages }) => paths * averages.seconds.mean[0]));
  }
  const elapsedSeconds = (finishedAt - Date.parse(provenance.startedAt)) / 1000;
  return {
    summary: summaryOf(setting, figures),
    figures,
    record: { schemaVersion: 1, provenance, elapsedSeconds, threadSeconds },
  };
}

/** The setting must have one figure. If its claim cannot be judged, the report still has its plots and tables. */
async function figureReport(
  setting: ReproductionSetting,
  summaries: readonly Summary[],
): Promise<FigureReport> {
  const [{ id, size }] = setting.figures;
  const experiment = EXPERIMENTS[id];
  const finished = new Map(experiment.batches.map((batch, place) => [batch, summaries[place]]));
  const paths = runWith({ solver: createSolver(setting), seed: setting.seed, size }, finished);
  let assessment: Assessment | undefined;
  const run = (): Assessment => (assessment = outcomeOf(experiment, paths));
  const origin = { id, source: 'verify/paper/experiments', command: commandOf(setting) };
  const result = await runCheck(origin, { ...experiment, run }, undefined);
  Reflect.deleteProperty(result, 'seconds');
  const explanation = experiment.obstacle?.(size, setting.tableau);
  return {
    schemaVersion: 1,
    ...result,
    ...(explanation && { verdict: 'not-applicable', explanation, measurements: [], controls: [] }),
    id,
    claim: typeset(result.claim),
    findings: result.findings.map((finding) => ({ ...finding, description: typeset(finding.description) })),
    size: { ...size, amplitudes: [...size.amplitudes] },
    departures: departures(experiment, size),
    comparisons: [...(assessment?.comparisons ?? [])],
  };
}

function typeset(prose: string): string {
  return withTex(prose, (names) =>
    names.map((name) => tex(FORMULAS[name], FORMULARY.notation)).join(String.raw`,\quad `),
  );
}

function summaryOf(
  { seed, tableau, backend }: ReproductionSetting,
  figures: readonly FigureReport[],
): Reproduction {
  return {
    schemaVersion: 1,
    verdict: combinedVerdict(figures.map(({ verdict }) => verdict)),
    paperSize: figures.every((figure) => figure.departures.length === 0),
    version: VERSION,
    seed,
    method: tableau.name,
    backend,
    figures: figures.map(({ id, title, verdict, explanation, size, departures, comparisons }) => ({
      id,
      title,
      verdict,
      explanation,
      size,
      departures,
      comparisons,
    })),
  };
}
