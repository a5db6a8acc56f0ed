// All that a command gives for a problem file: its result, what it prints and what it writes.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Ensemble, PathRunner } from '#runs/ensemble';
import { fromExactJson, toExactJson } from '#runs/exact-json';
import type { RunKind } from '#runs/run-kind';
import type { Readings } from '#spec/schemas/baseline';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { readBreakingSetting } from '#studies/breaking/breaking-options';
import { readConvergenceSetting } from '#studies/converge/convergence-options';
import { CONVERGENCE } from '#studies/converge/convergence-run';
import { readSimulationSetting } from '#studies/simulate/simulate';
import type { Commands } from '../commands.js';
import { merged, runIn, withoutFiles } from '../references/long-runs.js';
import { type Contents, inFolderWith } from '../references/scratch-folder.js';
import { fileReadings } from './file-readings.js';
import { orRefusal, printed, withoutFolder } from './readings.js';
import { resultReadings } from './result-readings.js';
import { stated, type Wave } from './waves.js';

export interface RunRequest {
  readonly of: 'simulate' | 'breaking' | 'converge';
  /** An "object" is a call without a problem file. A "folder" is stopped once and resumed. Only "page" draws the page, which is slow. */
  readonly route: 'call' | 'object' | 'page' | 'folder' | 'pauses' | 'shards';
  readonly wave?: Wave;
  readonly problem: Partial<ProblemDefinition>;
  readonly files?: Contents;
  readonly options: object;
}

interface Command {
  readonly call: (source: string | ProblemDefinition, options: object) => Promise<object>;
  readonly read: (file: string, options: object) => { setting: unknown; warnings: string[] };
  readonly kind: RunKind;
}

function commandOf(commands: Commands, name: RunRequest['of']): Command {
  return {
    simulate: { call: commands.simulate, read: readSimulationSetting, kind: commands.simulationRun() },
    breaking: { call: commands.findBreaking, read: readBreakingSetting, kind: commands.breakingRun() },
    converge: { call: commands.converge, read: readConvergenceSetting, kind: CONVERGENCE },
  }[name];
}

export function runOutputs(commands: Commands, request: RunRequest): Promise<Readings> {
  const { files, ...keys } = { files: request.files, ...(request.wave && stated(request.wave)) };
  const [command, size] = [commandOf(commands, request.of), request.wave?.size ?? 1];
  return inFolderWith({ ...files, 'problem.json': { ...keys, ...request.problem } }, (folder) =>
    orRefusal(async () => {
      const out = join(folder, 'out');
      const { result, warnings } = await outcome(
        commands,
        command,
        request,
        join(folder, 'problem.json'),
        out,
      );
      const written =
        request.route === 'page' ? readdirSync(out).filter((name) => command.kind.writes.test(name)) : [];
      return {
        ...resultReadings(result, [command.kind.text(result), command.kind.verdict?.(result)], size),
        warnings: printed(
          warnings.map((warning) => withoutFolder(warning, folder)),
          size,
        ),
        ...Object.fromEntries(
          written.flatMap((name) => Object.entries(fileReadings(name, readFileSync(join(out, name))))),
        ),
      };
    }, folder),
  );
}

async function outcome(
  commands: Commands,
  { call, read, kind }: Command,
  { route, options }: RunRequest,
  file: string,
  out: string,
): Promise<{ result: object; warnings: readonly string[] }> {
  const warned = (result: unknown, before: string[] = []): { result: object; warnings: string[] } => ({
    result: result as object,
    warnings: [...before, ...(kind.warnings?.(result) ?? [])],
  });
  if (route === 'call') return warned(await call(file, { ...options, threads: 1 }));
  if (route === 'object') {
    const definition = JSON.parse(readFileSync(file, 'utf8')) as ProblemDefinition;
    return warned(await call(definition, { ...options, threads: 1, directory: dirname(file) }));
  }
  if (route === 'page') return warned(await call(file, { ...options, threads: 1, out }));

  const { setting, warnings } = read(file, options);
  if (route === 'pauses') {
    const summaries = await commands.runEnsembles(kind.ensembles(setting).map(pausing), { threads: 1 });
    return warned(await kind.conclude(setting, summaries), warnings);
  }
  const run = withoutFiles(route, kind, setting);
  if (route === 'shards') return warned(await merged(out, [run, run, run], [3, 1, 2]), warnings);
  await runIn(out, run, {}, 4);
  return warned(await runIn(out, run, { resume: true }), warnings);
}

/** The paths pause often at first and then ever more rarely, and each pause hands them to another runner. */
function pausing(ensemble: Ensemble): Ensemble {
  function prepare(setting: never): PathRunner {
    const runners = [0, 1].map(() => ensemble.prepare(setting) as PathRunner);
    let asked = 0;
    const timeIsUp = (): boolean => Number.isInteger(Math.sqrt(++asked));
    return (path) => {
      for (let turn = 0, saved: unknown; ; turn++) {
        const reached = runners[turn % 2](path, { saved, timeIsUp });
        if (!('saved' in reached)) return reached;
        saved = fromExactJson(toExactJson(reached.saved));
      }
    };
  }
  return { ...ensemble, prepare } as Ensemble;
}
