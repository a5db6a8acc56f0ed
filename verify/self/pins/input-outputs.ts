// What becomes of input: the problem that is read from it, what is said about it, or the refusal.
import { join } from 'node:path';
import type { Problem } from '#problem/problem';
import { formulaOfSource } from '#problem/profile/initial-source';
import type { Readings } from '#spec/schemas/baseline';
import { readBreakingSetting } from '#studies/breaking/breaking-options';
import { readConvergenceSetting } from '#studies/converge/convergence-options';
import { readSimulationSetting } from '#studies/simulate/simulate';
import type { Commands } from '../commands.js';
import { inFolderWith } from '../references/scratch-folder.js';
import { BARE, EXPRESSIONS, type Input, INPUTS } from './input-corpus.js';
import { alike, mixed, orRefusal, prefixed, printed, withoutFolder } from './readings.js';

export type InputRequest =
  { readonly of: 'inputs'; readonly family: keyof typeof INPUTS } | { readonly of: 'expressions' };

export function inputCorpus(): [string, InputRequest][] {
  const families = Object.keys(INPUTS) as (keyof typeof INPUTS)[];
  return [
    ['expressions', { of: 'expressions' }],
    ...families.map((family): [string, InputRequest] => [family, { of: 'inputs', family }]),
  ];
}

export async function inputOutputs(commands: Commands, request: InputRequest): Promise<Readings> {
  const readings: Readings = {};
  if (request.of === 'expressions') {
    for (const expression of EXPRESSIONS)
      Object.assign(readings, prefixed(expression, await orRefusal(() => valuesOf(expression))));
  } else {
    for (const [name, input] of INPUTS[request.family]())
      Object.assign(readings, prefixed(name, await read(commands, input)));
  }
  return readings;
}

async function valuesOf(expression: string): Promise<Readings> {
  const u = formulaOfSource(
    { expression, periodize: false, removeMean: false },
    { length: 7, origin: -3 },
    'u',
  );
  const values = [-2.5, -0.3, 0, 0.5, 0.8, 2, 3.7].map((x) => orRefusal(() => ({ value: mixed(u(x)) })));
  return { values: mixed((await Promise.all(values)).map(({ value }) => value?.values ?? 'none')) };
}

const SETTINGS = {
  simulate: readSimulationSetting,
  breaking: readBreakingSetting,
  converge: readConvergenceSetting,
};

function read(commands: Commands, { problem, files, command, options }: Input): Promise<Readings> {
  const isWhole = typeof problem === 'string' || problem instanceof Uint8Array;
  return inFolderWith({ ...files, 'problem.json': isWhole ? problem : { ...BARE, ...problem } }, (folder) =>
    orRefusal(() => {
      const [file, said] = [join(folder, 'problem.json'), [] as string[]];
      const told = { ...options, onSamplesRead: (account: string) => said.push(account) };
      const alone = (): { setting: { problem: Problem }; warnings: string[] } => {
        const { warnings, ...setting } = commands.readProblemFile(file, told);
        return { setting, warnings };
      };
      const { setting, warnings } = command ? SETTINGS[command](file, told) : alone();
      const { initial, source, ...keys } = setting.problem;
      const words = [...said, ...warnings].map((text) => withoutFolder(text, folder));
      const kind = Object.keys(source ?? {});
      return {
        data: alike(initial.coefficients),
        rest: printed([{ ...setting, problem: keys }, initial.length, kind, words]),
      };
    }, folder),
  );
}
