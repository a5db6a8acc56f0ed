import type { Scope } from '#algebra';
import { atMost } from '#harness';
import type { Measured } from '#paper/binding/example';
import { estimates } from '#paper/forms/estimates';
import { type Moment, momentOf, momentsUntilBreaking, overTime } from '#paper/waves/moments';
import { type Pushed, pushedPeaks, UNPUSHED } from '#paper/waves/pushed-peak';
import { runOf, waveInputs } from '#paper/waves/wave';
import { display, inline } from '#spec/formulas/index';
import type { Field } from '#spectral';

function scopesOf(moments: readonly Moment[], initial: Field): Scope[] {
  const [start, ...later] = moments;
  const constants = { ...overTime(moments, initial), 'normLinf(dx(u_0))': Math.max(start.M, -start.m) };
  return later.map(({ t, M }) => ({ ...constants, t, 'sup(x, r)': M }));
}

function afterPush({ path, Z, pace, run }: Pushed): Measured {
  const start = momentOf(path, Z);
  path.deterministic(0.1 / pace);
  return { scopes: scopesOf([start, momentOf(path, Z)], run.initial), run };
}

const WIDE = { ...UNPUSHED, length: 40, rise: 0.42, fall: 0.4 };

const STARTS = [0.01, 100].flatMap((height) => [
  // If the wave rises gently, u² is still large at its steepest point.
  { ...WIDE, height },
  // A fine ripple makes −uZₓₓ nearly BK_J.
  { ...WIDE, height, length: 12, mode: 80, push: 0.01 },
  // Under a swell that outweighs the wave, B² and BK_J are alike.
  { ...WIDE, height, modes: 85, length: 12, mode: 6, push: 10 },
]);

export default estimates({
  title: 'The rising slope stays under a bound that grows linearly',
  kind: 'observed',
  claim: `With ${inline('greatestAmplitude')} and ${inline('K_J')}, on every path and up to breaking, ${display('riseBound')}`,
  setUp: momentsUntilBreaking,
  on: ({ solver, wave, paths }) => [
    pushedPeaks(solver, 'rising', STARTS, afterPush),
    ...paths.map((moments) => ({ ...runOf(wave), scopes: scopesOf(moments, wave.initial) })),
  ],
  within: atMost(1e-6, 'a maximum that is interpolated between the labels errs by less'),
  inequalities: [{ formula: 'riseBound', about: 'the bound on r', nearMisses: { t: 0.88, 'B^2': 0.15 } }],
  inputs: ({ wave, paths }) => ({ ...waveInputs(wave), paths: paths.length }),
  notes: ['The paper has an integer J beyond the breaking time in the place of t, which is weaker.'],
  plots: ({ paths }) => [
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
});
