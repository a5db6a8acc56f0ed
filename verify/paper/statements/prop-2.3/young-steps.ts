import { range } from '#arrays';
import { roundOff } from '#harness';
import type { Example } from '#paper/binding/example';
import { estimates } from '#paper/forms/estimates';
import { display, inline } from '#spec/formulas/index';

const SIZES = [1e-6, 0.1, 100];

/** −4, −3.5, …, 4 */
const RATIOS = range(17).map((k) => k / 2 - 4);

const squares: Example[] = SIZES.map((b) => ({
  datum: `b = ${b}, and a from −4b to 4b`,
  scopes: RATIOS.map((ratio) => ({ a: ratio * b, b })),
}));

const corners: Example[] = SIZES.flatMap((B) =>
  SIZES.flatMap((K_1) =>
    SIZES.map((K_2) => ({
      datum: `u = ±B = ±${B}, Zₓ = K₁ = ${K_1}, Zₓₓ = −K₂ = −${K_2}, and m from −4K₁ to 4K₁, or K₂`,
      scopes: [...RATIOS.map((ratio) => ratio * K_1), K_2].flatMap((m) =>
        [B, -B].map((u) => ({ B, K_1, K_2, u, Z_x: K_1, Z_xx: -K_2, m })),
      ),
    })),
  ),
);

const slopes: Example[] = SIZES.map((C_J) => ({
  datum: `C_J = ${C_J}, and m of either sign with m² from 0 to 40 C_J`,
  scopes: range(40)
    .flatMap((k) => [k + 1e-6, k + 1 - 1e-6])
    .flatMap((ratio) => [-1, 1].map((sign) => ({ C_J, m: sign * Math.sqrt(ratio * C_J) }))),
}));

export default estimates({
  title: 'The estimates that lead to C_J, on the numbers where they are attained',
  kind: 'observed',
  claim: String.raw`For all numbers, ${inline('youngOnSquare')}. The pressure takes half of $u^2$, so with $u$, $Z_x$ and $Z_{xx}$ no larger than $B$, $K_1$ and $K_2$, what the proof needs of ${inline('C_J')} is ${display('steepeningStep')} And once $m$ is low it stays so: ${display('trapped')}`,
  within: roundOff(16, 'the inequalities are exact, and each has a handful of terms'),
  inequalities: [
    {
      formula: 'youngOnSquare',
      about: "Young's inequality",
      on: () => squares,
      nearMisses: { 'the right side': 0.999 },
    },
    { formula: 'steepeningStep', about: 'the step to C_J', on: () => corners, nearMisses: { C_J: 0.999 } },
    { formula: 'trapped', about: 'the trap', on: () => slopes, nearMisses: { 'the right side': 1.001 } },
  ],
  inputs: { sizes: SIZES.join(', ') },
});
