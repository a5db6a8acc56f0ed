import { range, total } from '#arrays';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison } from '#self/references/agreement';
import { sigmaOfThePaper } from '#self/references/plain-scheme';
import { readerOf } from '#self/references/reading';
import { simulationSetting } from '#studies/simulate/recording';
import { LIMITS } from '#text/limits';

const SINE = { initial: { sin: [1] } };
const ROUND_STEPS = range(12).flatMap((power) => [5, 2.5, 2, 1].map((digits) => digits / 10 ** power));

function withMode(mode: number, size: number): object {
  return { initial: { sin: range(mode).map((m) => (m === 0 ? 1 : Number(m + 1 === mode) * size)) } };
}

/** The manual's default for mean + height cos(2μx) on a period of 5, until t = 10. */
function defaultStep(mean: number, height: number, modes: number, sigma: number[]): number | undefined {
  const μ = (2 * Math.PI) / 5;
  const variance =
    10 * total(sigma.slice(0, modes).map((σ, m) => (2 / 5) * (σ / (1 + (μ * (m + 1)) ** 2)) ** 2));
  const U = Math.abs(mean) + height + 4 * Math.sqrt(variance);
  return ROUND_STEPS.find((dt) => dt <= Math.min(0.1, 0.5 / (μ * modes * U), 0.01 / (2 * μ * U)));
}

export default defineOwnCheck({
  title: "Defaults and overrides are the manual's",
  kind: 'round-off',
  claim:
    'The modes, the time step, the noise, the method and the warnings follow the rules of the manual, also at the greatest numbers of steps and paths.',
  async run({ commands }) {
    const read = readerOf(commands);
    const comparison = (
      definition: object,
      right: object,
      name: string = JSON.stringify(definition),
    ): Comparison => ({
      name,
      found: read({ ...SINE, ...definition }),
      right,
    });

    const slow = range(3000).map((m) => (m + 1) ** -3);
    const modes = [
      comparison(
        {},
        {
          modes: 341,
          length: 2 * Math.PI,
          origin: 0,
          paths: 1,
          seed: 1,
          splitting: 'lie',
          sigma: [],
          tableau: { a: [[0.5]], b: [1] },
          warnings: [],
        },
      ),
      ...[
        [53, 341],
        [54, 682],
        [108, 1365],
        [1000, 2730],
      ].map(([length, N]) => comparison({ length }, { modes: N })),
      ...[
        [341, 341],
        [342, 682],
      ].map(([M, N]) => comparison({ noise: { amplitude: 1, modes: M } }, { modes: N })),
      ...[
        [85, 2e-5, 341],
        [86, 2e-5, 682],
        [200, 5e-6, 341],
        [700, 2e-13, 1365],
        [700, 5e-14, 341],
      ].map(([mode, size, N]) =>
        comparison(withMode(mode, size), { modes: N, warnings: [] }, `mode ${mode} of size ${size}`),
      ),
      comparison(
        { length: 100, initial: { cos: slow } },
        {
          modes: 682,
          cos: { 340: slow[340], 599: slow[599] / (1 + Math.exp(341 / 82 - 341 / 259)), 681: 0 },
          warnings: [/faded/],
        },
        'a slowly falling series',
      ),
      comparison(
        { modes: 2, initial: { mean: 1, cos: [1, 2, 3] } },
        { mean: 1, cos: [1, 2], sin: [0, 0], warnings: [/mean 1\b/, /cut.* 3 /] },
      ),
    ];

    const defaults = range(16).flatMap((j) => {
      const [height, N] = [0.01 * 1.37 ** j, j % 2 === 0 ? 8 : 300];
      return [[], [height, 0, 9 * height]].map((sigma) =>
        comparison(
          {
            length: 5,
            modes: N,
            endTime: 10,
            initial: { mean: -height / 3, cos: [0, height] },
            noise: { sigma },
          },
          { dt: defaultStep(height / 3, height, N, sigma) },
        ),
      );
    });
    const given = [
      [0.3, 0.1, 3],
      [0.07, 0.01, 7],
      [1, 1e-9, 1e9],
    ].map(([endTime, dt, steps]) => comparison({ endTime, dt }, { steps, dt, warnings: [] }));
    const adjusted = [
      [1, 0.3, 4],
      [1, 0.09999999, 11],
      [1, 7, 1],
    ].map(([endTime, dt, steps]) =>
      comparison({ endTime, dt }, { steps, dt: endTime / steps, warnings: [/divide/] }),
    );
    const longest: Comparison = {
      name: 'the greatest number of steps',
      async found() {
        const problem = await read({ ...SINE, dt: 1e-9 })();
        return simulationSetting(problem as Parameters<typeof simulationSetting>[0], {
          outputs: 7,
          at: [0.9, 0.25],
        });
      },
      right: { outputs: range(8).map((k) => Math.round((k * 1e9) / 7)), snapshots: [2.5e8, 9e8] },
    };

    const heun = {
      a: [
        [0, 0],
        [1, 0],
      ],
      b: [0.5, 0.5],
    };
    const commented =
      '\ufeff{ // a wave\n "endTime": "1/4", /* "paths": 3, */ "seed": "2^53 - 1", "paths": 1e7, "initial": {"cos": ["1/3", -2e-1,],},}';
    const others: Comparison[] = [
      comparison({ length: 0.8, noise: { amplitude: 0.3 } }, { sigma: sigmaOfThePaper(0.8, 0.3, 50) }),
      comparison(
        { length: 40, modes: 2, noise: { amplitude: '1/2', modes: 3 } },
        { sigma: sigmaOfThePaper(40, 0.5, 3) },
      ),
      comparison({ noise: { amplitude: 1, modes: 0 } }, { sigma: [] }),
      comparison({ noise: { sigma: [0, -1e-30] }, seed: 0 }, { sigma: { length: 2 }, seed: 0 }),
      comparison(
        { method: { ...heun, c: [0, 1], order: 2 } },
        { tableau: { ...heun, definition: { order: 2 } }, warnings: [] },
      ),
      comparison({ method: { a: [[0.5]], b: [0.999999] } }, { warnings: [/not consistent/] }),
      {
        name: 'a method that overrides a tableau',
        found: read({ ...SINE, method: heun }, {}, { method: 'implicit-euler' }),
        right: { tableau: { a: [[1]] } },
      },
      {
        name: 'comments and trailing commas',
        found: read(commented),
        right: { endTime: 0.25, seed: LIMITS.seed, paths: LIMITS.paths, cos: { 0: 1 / 3, 1: -0.2 } },
      },
    ];
    return {
      inputs: {
        problems: modes.length + defaults.length + given.length + adjusted.length + others.length + 1,
      },
      measurements: [
        await agreement('the modes', modes),
        await agreement('the time step', [...defaults, ...given, ...adjusted, longest]),
        await agreement('the noise, the method and the counts', others),
      ],
      controls: [
        nearMiss(
          'σ for a period longer by one part in a million',
          sigmaOfThePaper(40.00004, 0.5, 3),
          sigmaOfThePaper(40, 0.5, 3),
        ),
      ],
    };
  },
});
