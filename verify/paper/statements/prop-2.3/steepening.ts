import type { Scope } from '#algebra';
import { leastSlope, positionOf, slopeBetween, valueBetween } from '#characteristics';
import { atMost } from '#harness';
import type { Measured } from '#paper/binding/example';
import { estimates } from '#paper/forms/estimates';
import { lessNoise, type Moment, momentOf, momentsUntilBreaking, overTime } from '#paper/waves/moments';
import { type Pushed, pushedNotch, pushedPeaks, UNPUSHED } from '#paper/waves/pushed-peak';
import { runOf, waveInputs } from '#paper/waves/wave';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field, valueAt } from '#spectral';

/** One scope for each step. With m(t)m(t + τ) for m², the difference quotient is exact on solutions of m′ = −cm². */
function alongPath(moments: readonly Moment[], initial: Field): Scope[] {
  const suprema = overTime(moments, initial);
  return moments.slice(1).flatMap(({ t, m }, k) => {
    const before = moments[k];
    // From a constant state m starts at zero, where the inequality says nothing about its coefficient.
    if (before.m * m <= 0) return [];
    return { ...suprema, m: -Math.sqrt(before.m * m), "m'": (m - before.m) / (t - before.t) };
  });
}

/** m′ is the rate of r along the characteristic on which r is least. */
function afterPush({ path, Z, pace, run }: Pushed): Measured {
  const { labels } = path;
  const h = 1e-4 / pace;
  const earlier = lessNoise(structuredClone(labels), Z);
  path.deterministic(h);
  const moment = momentOf(path, Z);
  const { m, place } = moment;
  const x = positionOf(labels, place);
  const there = {
    m,
    u: valueBetween(labels.U, place),
    A: valueBetween(path.pressure(labels).P, place),
    Z_x: valueAt(dx(Z), x),
    Z_xx: valueAt(dx(dx(Z)), x),
    'inf(x, u_x)': leastSlope(labels).value,
    'normLinf(Z_x)': moment.sizes[1],
  };
  path.deterministic(h);
  const rate = (slopeBetween(lessNoise(labels, Z), place) - slopeBetween(earlier, place)) / (2 * h);
  return { scopes: [{ ...overTime([moment], run.initial), ...there, "m'": rate }], run };
}

const GENTLE = { ...UNPUSHED, length: 40, fall: 0.4 };

const STARTS = [
  // If the wave falls gently, u² is still large at its steepest point.
  ...[0.01, 100].map((height) => ({ ...GENTLE, height })),
  // A fine ripple makes −uZₓₓ nearly BK₂.
  ...[0.01, 100].map((height) => ({ ...GENTLE, height, length: 12, mode: 80, push: 0.01 })),
  // A long swell lifts a narrow peak's slope by K₁.
  { ...UNPUSHED, length: 1, rise: 60, fall: 60, push: 1, turn: 0.75 },
  // On a long torus K₂ is far less than K₁.
  { ...UNPUSHED, modes: 42, length: 40, rise: 0.2, fall: 0.2, push: 10, turn: 0.75 },
];

export default estimates({
  title: 'The least slope obeys a Riccati inequality',
  kind: 'observed',
  claim: String.raw`Let $m$ be the least value of $r$. With the other symbols taken where it is attained, ${display('leastSlopeRate', 'steepening', 'slopeByMinimum')} Here ${inline('C_J')}, and ${display('greatestAmplitude', 'K_1', 'K_2')}`,
  setUp: momentsUntilBreaking,
  on: ({ solver }) => [
    pushedPeaks(solver, 'falling', STARTS, afterPush),
    { datum: 'a narrow notch, where one push of two modes is steepest', ...afterPush(pushedNotch(solver)) },
  ],
  within: atMost(1e-4, 'a difference quotient and values between the labels err by under 1e-5 each'),
  inequalities: [
    { formula: 'leastSlopeRate', about: 'the rate of m', nearMisses: { A: 1.01 } },
    { formula: 'steepening', about: 'the Riccati inequality', nearMisses: { C_J: 0.9, 'm^2': 1.33 } },
    { formula: 'slopeByMinimum', about: 'the least uₓ', nearMisses: { 'normLinf(Z_x)': 0.9 } },
    {
      formula: 'steepening',
      about: 'the same on paths that break',
      on: ({ wave, paths }) =>
        paths.map((moments) => ({ ...runOf(wave), scopes: alongPath(moments, wave.initial) })),
    },
  ],
  inputs: ({ wave, paths }) => ({ ...waveInputs(wave), paths: paths.length }),
  notes: [
    'The suprema in C_J end with the run, not at a later integer J, which makes the inequality stricter.',
    'After a push, Z is push × height × cos(κ(x − x*) + 2π turn), with κ the wavenumber of the mode and x* the steepest point.',
  ],
});
