// Supporting code that small runs seldom reach: folders in every state, the formatting of numbers, and odd plots.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '#arrays';
import { figure } from '#pages';
import { differences } from '#runs/differences';
import { fromExactJson, toExactJson } from '#runs/exact-json';
import { findCheckpoint } from '#runs/find-checkpoint';
import { mergeShards } from '#runs/merge';
import type { Readings } from '#spec/schemas/baseline';
import type { Plot } from '#spec/schemas/plot';
import { readSimulationSetting } from '#studies/simulate/simulate';
import { csvText } from '#text/csv';
import * as format from '#text/format';
import { forLog } from '#text/log-text';
import { shellWord } from '#text/shell';
import { quoted, rounded } from '#text/wording';
import type { Commands } from '../commands.js';
import { type LongRun, runIn } from '../references/long-runs.js';
import { inFolderWith } from '../references/scratch-folder.js';
import { fileReadings } from './file-readings.js';
import { mixed, orRefusal, prefixed } from './readings.js';

export const SUPPORT = {
  'folders in every state': folders,
  'the wording of numbers and text': wording,
  'odd plots': plots,
};

type Work = (folder: string) => unknown;

async function folders(commands: Commands): Promise<Readings> {
  const runOf = (keys: object): LongRun => ({
    name: 'a run',
    kind: { ...commands.simulationRun(), files: () => ({ 'result.json': JSON.stringify(keys) }) },
    setting: readSimulationSetting({ modes: 2, dt: 0.1, endTime: 0.4, initial: { sin: [1] }, ...keys }, {})
      .setting,
  });
  const [run, other] = [runOf({}), runOf({ seed: 2, splitting: 'strang' })];
  const failing = runOf({ method: 'rk4', dt: 1e3, endTime: 9e3 });
  const edited =
    (name: string, edit: (text: string) => string): Work =>
    async (folder) => {
      await runIn(folder, run, {});
      writeFileSync(join(folder, name), edit(readFileSync(join(folder, name), 'utf8')));
    };
  const states: Record<string, Work> = {
    empty: () => undefined,
    begun: (folder) => runIn(folder, run, {}, 2),
    finished: (folder) => runIn(folder, run, {}),
    "another run's": (folder) => runIn(folder, other, {}),
    failed: (folder) => runIn(folder, failing, {}).catch(() => undefined),
    'with a shard': (folder) => runIn(folder, run, {}, Infinity, { index: 2, count: 3 }),
    "with a user's file": (folder) => writeFileSync(join(folder, 'snapshots-t.npy'), 'mine'),
    'with an edited result': edited('result.json', () => 'mine'),
    'with an edited checkpoint': edited('checkpoint.json', (text) => text.replace('"modes":2', '"modes":3')),
    'with a later checkpoint': edited('checkpoint.json', (text) => text.replace(':1,', ':2,')),
  };
  const uses: Record<string, Work> = {
    run: (folder) => runIn(folder, run, {}).then(Boolean),
    resume: (folder) => runIn(folder, run, { resume: true }).then(Boolean),
    overwrite: (folder) => runIn(folder, run, { overwrite: true }).then(Boolean),
    either: (folder) => runIn(folder, run, { resume: true, overwrite: true }).then(Boolean),
    shard: (folder) => runIn(folder, run, {}, Infinity, { index: 1, count: 3 }),
    find: (folder) => Boolean(findCheckpoint(folder)),
    merge: (folder) => Boolean(mergeShards([folder])),
  };
  const readings: Readings = {};
  for (const [state, prepare] of Object.entries(states)) {
    for (const [use, work] of Object.entries(uses)) {
      const found = await inFolderWith({}, async (folder) => {
        await prepare(folder);
        return orRefusal(
          async () => ({ files: mixed([await work(folder), readdirSync(folder).sort()]) }),
          folder,
        );
      });
      Object.assign(readings, prefixed(`${state}, ${use}`, found));
    }
  }
  return readings;
}

const NUMBERS = [
  0,
  -0,
  1,
  -2.5,
  0.00099996,
  0.001,
  1e-7,
  -1.23456789e-12,
  999999.6,
  1234567,
  1e7,
  3.3e21,
  NaN,
  -Infinity,
];
const TEXTS = [
  '',
  'a wave',
  'rk4 fails',
  'Is it?',
  "it's",
  'x,"y"\r\nz',
  '=1+1',
  ' ::a\n##[b]',
  '\u001b[0m\u202e',
  'é'.repeat(61),
];

function wording(): Readings {
  const ofNumbers: Record<string, (x: number) => unknown> = {
    formatNumber: (x) => [format.formatNumber(x), format.formatNumber(x, 2)],
    typesetNumber: (x) => format.typesetNumber(x),
    rounded: (x) => [rounded(x), rounded(x, 2)],
    plusMinus: (x) => format.plusMinus(1.23456789, x),
    formatBound: (x) =>
      [{ atLeast: x }, { atMost: x }, { atLeast: x, atMost: x * 1.00001 }].map((bound) =>
        format.formatBound({ ...bound, reason: '' }),
      ),
    exactJson: (x) => toExactJson(fromExactJson(toExactJson([x, Float64Array.of(x)]))),
    differences: (x) =>
      [2e-14, 3e-13, 1].map((gap) =>
        differences({ a: { x, list: [x, 1] } }, { a: { x: x * (1 + gap), list: [x + gap, 1] } }),
      ),
  };
  const { asSentence, printable } = format;
  const ofTexts = {
    asSentence,
    printable,
    forLog,
    shellWord,
    quoted,
    csvText: (text: string) => csvText({ [text]: [1.5, undefined] }),
  };
  return Object.fromEntries([
    ...Object.entries(ofNumbers).map(([name, show]) => [name, mixed(NUMBERS.map(show), 1e-12, 1e-30)]),
    ...Object.entries(ofTexts).map(([name, show]) => [name, mixed(TEXTS.map((text) => show(text)))]),
  ]) as Readings;
}

function plots(): Readings {
  const x = range(9).map((j) => 1 + j * j);
  const y = x.map((at) => (at === 10 ? null : 7 / at - 0.1));
  const band = { low: x.map((at) => 5 / at), high: x.map((at) => 9 / at) };
  const z = range(4).map((j) => x.map((at) => (at === j ? null : at / 9 - j * j)));
  const kinds: Partial<Plot>[] = [
    {
      y: { label: 'e_N', log: true },
      x: { label: 'N', log: true },
      curves: [{ label: 'a', style: 'points', x, y, ...band }],
    },
    {
      curves: (['bars', 'dashed', 'faint'] as const).map((style) => ({ label: style, style, x, y })),
      marks: [{ label: 'T', x: 20 }],
    },
    { curves: [{ label: 'flat', x: x.map((at) => 1e6 + at / 1e4), y: x.map(() => 3e-9) }] },
    { curves: [{ label: 'long', x: range(3000), y: range(3000).map((j) => (j * j) % 101) }] },
    {
      curves: [{ label: 'a', x: [8, 1], y: [0, 3] }],
      surface: { label: 'u', x: range(9).reverse(), y: range(4), z },
    },
  ];
  const plain = { title: 'A plot', x: { label: 't' }, y: { label: 'u' }, curves: [] };
  return fileReadings(
    '.html',
    Buffer.from(`<body>${kinds.map((kind) => figure({ ...plain, ...kind }).text).join('')}`),
  );
}
