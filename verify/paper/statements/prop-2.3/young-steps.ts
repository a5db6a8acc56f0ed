import type { Values } from '#paper/binding/stated';
import { estimates } from '#paper/forms/estimates';
import { display, inline } from '#spec/formulas/index';

/** Each of u, Zₓ and Zₓₓ is at its bound, and B² is too small to count. */
function corner(Z_x: number): Values {
  return { m: -2 * Z_x, Z_x, K_1: Math.abs(Z_x), u: 1e-4, B: 1e-4, Z_xx: -1e4, K_2: 1e4 };
}

export default estimates({
  title: 'The estimates that lead to C_J, on the numbers where they are attained',
  kind: 'observed',
  claim: String.raw`For all numbers, ${inline('youngOnSquare')}. The pressure takes half of $u^2$, so with $u$, $Z_x$ and $Z_{xx}$ no larger than $B$, $K_1$ and $K_2$, what the proof needs of ${inline('C_J')} is ${display('steepeningStep')} And once $m$ is low it stays so: ${display('trapped')}`,
  claims: [
    {
      formula: 'youngOnSquare',
      about: "Young's inequality",
      forAll: { reals: ['a', 'b'] },
      bindsOn: { 'a = −2b': { a: -2, b: 1 } },
      nearMisses: { 'the right side': 0.999 },
    },
    {
      formula: 'steepeningStep',
      about: 'the step to C_J',
      forAll: {
        reals: ['m', 'u', 'Z_x', 'Z_xx'],
        positives: ['B', 'K_1', 'K_2'],
        where: ['C_J'],
        assume: ['abs(u) <= B', 'abs(Z_x) <= K_1', 'abs(Z_xx) <= K_2'],
      },
      bindsOn: Object.fromEntries(
        [1, -0.1, 100].map((Z_x) => [`Zₓ = ${Z_x}, m = −2Zₓ, and a small u`, corner(Z_x)]),
      ),
      nearMisses: { C_J: 0.999 },
    },
    {
      formula: 'trapped',
      about: 'the trap',
      forAll: { reals: ['m'], positives: ['C_J'] },
      bindsOn: { 'm² = 8 C_J': { m: -4, C_J: 2 } },
      nearMisses: { 'the right side': 1.001 },
    },
  ],
  inputs: { numbers: 'any' },
});
