import { greatest } from '#arrays';
import { leastSlope } from '#characteristics';
import { atMost } from '#harness';
import type { Measured } from '#paper/binding/example';
import { estimates } from '#paper/forms/estimates';
import { lessNoise, momentOf, overTime } from '#paper/waves/moments';
import { type Pushed, pushedPeaks, UNPUSHED } from '#paper/waves/pushed-peak';
import { display, inline } from '#spec/formulas/index';

/** r′ is the greatest rate of r over all characteristics, by a central difference. */
function afterPush({ path, Z, pace, run }: Pushed): Measured {
  const h = 1e-4 / pace;
  const slopes = (): Float64Array => lessNoise(path.labels, Z).b.map((b, j) => b / path.labels.a[j]);
  const earlier = slopes();
  path.deterministic(h);
  const moment = momentOf(path, Z);
  const now = { m: moment.m, 'inf(x, u_x)': leastSlope(path.labels).value, 'normLinf(Z_x)': moment.sizes[1] };
  path.deterministic(h);
  const rate = greatest(slopes().map((r, j) => (r - earlier[j]) / (2 * h)));
  return { scopes: [{ ...overTime([moment], run.initial), ...now, "r'": rate }], run };
}

const STARTS = [0.01, 100].flatMap((height) => [
  // At the crest of a peakon the slope is zero, and the pressure is as low as it can be.
  { ...UNPUSHED, height },
  // On a broad crest, a fine ripple makes −uZₓₓ nearly BK_J.
  { ...UNPUSHED, height, length: 12, rise: 0.4, fall: 0.4, mode: 80, push: 0.01 },
  // A swell that falls most steeply where the peak does.
  { ...UNPUSHED, height, push: 0.1, turn: 1.25 },
]);

export default estimates({
  title: 'The slope less that of the noise rises slowly, and its minimum follows the least slope',
  kind: 'observed',
  claim: `Let $r'$ be the rate of $r$ along a characteristic, and $m$ the least $r$. With ${inline('greatestAmplitude')}, ${inline('K_J')} and ${inline('K_1')}, ${display('riseRate', 'minimumBySlope', 'noiseSlopeBounded')}`,
  on: ({ solver }) => [pushedPeaks(solver, 'falling', STARTS, afterPush)],
  within: atMost(1e-4, 'a difference quotient and values between the labels err by under 1e-5 each'),
  inequalities: [
    { formula: 'riseRate', about: 'the rate of r', nearMisses: { 'B^2': 0.45, K_J: 0.9 } },
    { formula: 'minimumBySlope', about: 'the least r', nearMisses: { 'normLinf(Z_x)': 0.95 } },
    { formula: 'noiseSlopeBounded', about: 'the slope of the noise', nearMisses: { K_1: 0.999 } },
  ],
  inputs: { noise: 'one mode, which jumps at t = 0 and then stays constant' },
});
