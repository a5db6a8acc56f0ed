import type { Scope } from '#algebra';
import { atMost } from '#harness';
import { family } from '#paper/binding/search';
import type { Trial } from '#paper/binding/trial';
import { tryClaims } from '#paper/binding/try-claims';
import { defineCheck } from '#paper/context';
import { overBreakingPaths } from '#paper/waves/breaking-paths';
import { type Moment, momentOf, momentsOf, overTime } from '#paper/waves/moments';
import { PUSH_RANGES, type PushedPeak, pushedPeak, UNPUSHED } from '#paper/waves/pushed-peak';
import { runOf, waveInputs, waveOf } from '#paper/waves/wave';
import type { Solver } from '#solver';
import { display, inline } from '#spec/formulas/index';
import type { Field } from '#spectral';

const bound = atMost(1e-6, 'a maximum between the labels errs by less');

function scopesOf(moments: readonly Moment[], initial: Field): Scope[] {
  const [start, ...later] = moments;
  const constants = { ...overTime(moments, initial), 'normLinf(dx(u_0))': Math.max(start.M, -start.m) };
  return later.map(({ t, M }) => ({ ...constants, t, 'sup(x, r)': M }));
}

function afterPush(solver: Solver, parameters: PushedPeak): Omit<Trial, 'datum'> {
  const { path, Z, pace, run } = pushedPeak(solver, parameters, 'rising');
  const start = momentOf(path, Z);
  path.deterministic(0.1 / pace);
  return { scopes: scopesOf([start, momentOf(path, Z)], run.initial), run };
}

const WIDE = { ...UNPUSHED, length: 40, rise: 0.42, fall: 0.4 };

const STARTS = [0.01, 100].flatMap((height) => [
  // A gentle rise leaves the most of u² at its steepest point.
  { ...WIDE, height },
  // A fine ripple makes −uZₓₓ nearly BK_J.
  { ...WIDE, height, length: 12, mode: 80, push: 0.01 },
  // Under a swell that outweighs the wave, B² and BK_J are alike.
  { ...WIDE, height, modes: 85, length: 12, mode: 6, push: 10 },
]);

export default defineCheck({
  title: 'The rising slope stays under a bound that grows linearly',
  kind: 'observed',
  claim: `With ${inline('greatestAmplitude')} and ${inline('K_J')}, on every path and up to breaking, ${display('riseBound')}`,
  run(context) {
    const wave = waveOf(context.problem);
    const paths = overBreakingPaths(context, wave, context.sized(2, 10), (path) => momentsOf(path, wave));
    const pushed = family({
      name: 'a peak after one push of the noise',
      starts: STARTS,
      ranges: PUSH_RANGES,
      at: (parameters) => afterPush(context.solver, parameters),
    });
    return {
      ...tryClaims(
        context,
        bound,
        [{ formula: 'riseBound', about: 'the bound on r', nearMisses: { t: 0.88, 'B^2': 0.15 } }],
        {
          families: [pushed],
          trials: paths.map((moments) => ({ ...runOf(wave), scopes: scopesOf(moments, wave.initial) })),
        },
      ),
      inputs: { ...waveInputs(wave), paths: paths.length },
      notes: ['The paper has an integer J beyond the breaking time in the place of t, which is weaker.'],
      plots: [
        {
          title: 'The greatest r, up to breaking',
          x: { label: 't' },
          y: { label: 'max r' },
          curves: paths.map((moments) => ({
            label: 'one path',
            x: moments.map(({ t }) => t),
            y: moments.map(({ M }) => M),
          })),
        },
      ],
    };
  },
});
