import { range } from '#arrays';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, refusal } from '#self/references/agreement';
import { damagedTables } from '#self/references/generated-tables';
import { readerOf } from '#self/references/reading';
import { npyFile } from '#self/references/sample-files';
import { LIMITS } from '#text/limits';

const GOOD = { endTime: 1, dt: 0.1, modes: 4, initial: { sin: [1] } };

const BAD_KEYS: readonly object[] = [
  { endtime: 2 },
  ...[{ a: [[0.5], [0.5]] }, { c: [0.5, 0.5] }, { c: [] }, { order: 0 }].map((fault) => ({
    method: { a: [[0.5]], b: [1], ...fault },
  })),
  { initial: { expression: 'x', periodize: true } },
  { initial: { sin: [1], periodize: true } },
  { initial: { peakons: [0, '2*pi'].map((position) => ({ position, height: 1 })) } },
  ...[
    '1/sqrt(2) exp(1)',
    'pi/2 sin(1)',
    '1/2pi',
    'e^-2pi',
    'e^-2π',
    '2^3pi',
    '2**3pi',
    'not 1 < 2',
    'not 1 >= 2',
    'not 1 == 2',
    'sin^-1(1)',
    '2|1 - 3| + 1',
  ].map((mean) => ({ initial: { mean } })),
  { endTime: 0 },
  { dt: -0.1 },
  { dt: 0.9e-9 },
  { length: 0 },
  { origin: '1/0' },
  { splitting: 'Strang?' },
  { modes: 0 },
  { modes: 2.5 },
  { modes: LIMITS.modes + 1 },
  { paths: 0 },
  { paths: LIMITS.paths + 1 },
  { seed: -1 },
  { seed: 2 ** 53 },
  { noise: { amplitude: -1 } },
  { noise: { modes: 3 } },
  { noise: { amplitude: 1, sigma: [1] } },
  { initial: { sin: [1e51] } },
  { initial: { mean: 0, expression: 'x' } },
  { initial: { sin: [1], repeatsEnd: true } },
  { initial: { file: 'absent.csv' } },
  { method: 'gauss' },
  { method: { a: [[0.5, 0]], b: [1] } },
  { method: { a: [[0.5]], b: [1], c: [0.501] } },
  ...[
    'x',
    'sqrt(-1)',
    'sqrt(-1) > 0',
    'log(-1) ? 1 : 2',
    'sin(1, 2)',
    'atan2(1)',
    'sine(1)',
    '1 # 2',
    '[1]',
    'a = 1',
    '1 +',
    '3!',
  ].map((mean) => ({ initial: { mean } })),
  ...['log(x)', 'sqrt(x - 1)', 'y'].map((expression) => ({ initial: { expression } })),
];

const lines = range(16).map((j) => `${j / 2},${Math.sin((Math.PI * j) / 8).toFixed(6)}`);
const column = lines.map((line) => line.split(',')[1]);
const table = (body: readonly string[]): string => `x,u\n${body.join('\n')}\n`;

const BAD_SAMPLES: Readonly<Record<string, string | Uint8Array>> = {
  'a lost row': table(lines.toSpliced(7, 1)),
  'a doubled row': table(lines.toSpliced(7, 0, lines[7])),
  'an empty cell': table(lines.with(5, '2.5,')),
  'a word among the data': column.with(5, 'oops').join('\n'),
  "MATLAB's scale factor": `1.0e-03 *\n${column.join('\n')}`,
  'commas of either kind': '0,1\n1,5\n2,3\n3,2\n',
  'both decimal marks': '0;0,5\n1;1.234\n2;0,25\n3;0,5\n',
  'two samples': '0.5\n0.25\n',
  'a .npy file cut short': npyFile('<f8', '5,', [1, 2, 3, 4]),
  'an infinity in a .npy file': npyFile('<f8', '4,', [1, Infinity, 3, 4]),
};

export default defineOwnCheck({
  title: 'Input without one meaning is refused',
  kind: 'round-off',
  claim:
    'A wrong key or value, a formula without a real value and a damaged sample file each stop the command, where reading on would give a wrong number.',
  async run({ commands, sized }) {
    const read = readerOf(commands);
    const sampled = (content: unknown, stated: object = {}): (() => unknown) =>
      read({ ...GOOD, ...stated, initial: { file: 'u.csv' } }, { 'u.csv': content });
    const problems = [
      ...BAD_KEYS.map((keys) => refusal(JSON.stringify(keys), read({ ...GOOD, ...keys }), 'InputError')),
      refusal(
        'a key given twice',
        read('{"endTime": 1, "endTime": 2, "initial": {"sin": [1]}}'),
        'InputError',
      ),
      refusal(
        '0/0 at one point',
        read({ ...GOOD, initial: { expression: 'sin(x)/x' } }),
        'InputError',
        /x = 0\b/,
      ),
      refusal('a file cut short', read('{"endTime": 1, "initial": {"sin": [1, 2'), 'InputError'),
      refusal('a snapshot after the end', () => commands.simulate(GOOD, { at: [1.1] }), 'InputError'),
    ];
    const samples = [
      ...damagedTables()
        .filter((_, j) => j % sized(11, 1) === 0)
        .map(({ name, text }) => refusal(name, sampled(text), 'InputError')),
      ...Object.entries(BAD_SAMPLES).map(([name, content]) => refusal(name, sampled(content), 'InputError')),
      ...[{ length: 9 }, { origin: 1 }].map((stated) =>
        refusal(`x against ${JSON.stringify(stated)}`, sampled(table(lines), stated), 'InputError'),
      ),
      {
        name: 'a blank line in one column',
        found: sampled(`u\n${column.with(5, '').join('\n')}`),
        right: { warnings: { 0: /blank/ } },
      },
    ];
    const sound = [read(GOOD), sampled(table(lines))].map((attempt) => refusal('', attempt, 'InputError'));
    return {
      inputs: { problems: problems.length, 'sample files': samples.length },
      measurements: [await agreement('bad problems', problems), await agreement('bad samples', samples)],
      controls: [
        nearMiss('the problem without a fault', await sound[0].found(), sound[0].right),
        nearMiss('the samples without a fault', await sound[1].found(), sound[1].right),
      ],
    };
  },
});
