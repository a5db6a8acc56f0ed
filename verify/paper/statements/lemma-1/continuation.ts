import { range } from '#arrays';
import { Trajectory } from '#galerkin';
import { atMost } from '#harness';
import type { Example } from '#paper/binding/example';
import { HOW_LIMITS_ARE_READ, LIMITS } from '#paper/binding/limits';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { withMethod } from '#paper/steps/step-sizes';
import { approach, approachExamples } from '#paper/waves/approach';
import { overBreakingPaths } from '#paper/waves/breaking-paths';
import { noiseConstant, waveInputs, waveOf } from '#paper/waves/wave';
import { oneWayContinuation } from '#spec/findings/major';
import { display } from '#spec/formulas/index';
import { type Field, h1, zeroField } from '#spectral';

const TIMES = [1, 2, 4, 256, 1024, 4096];

const ENDLESS = {
  initial: zeroField({ length: PAPER_LENGTH, modes: 16 }),
  sigma: range(16).map((k) => 2e-4 * (k + 1)),
  dt: 1,
};

/** The equation cut to 16 modes has the same energy law, and a solution that lives for ever. */
function endlessSolution({ solver, seed }: Context): Field[] {
  const trajectory = new Trajectory(withMethod(solver, 'midpoint'), ENDLESS, solver.brownianPath(seed, 0));
  return TIMES.map((t, k) => trajectory.advance(t - (TIMES[k - 1] ?? 0)).state());
}

function livingForEver(datum: string, states: readonly Field[]): Example {
  return {
    datum,
    scopes: [{ ...LIMITS, τ_inf: Infinity, 'over t': states.map((u, k) => ({ t: TIMES[k], u })) }],
  };
}

export default estimates({
  title: 'A solution that ends has lost its bound; cut to N modes, one loses it without ending',
  kind: 'observed',
  claim: `On every path, ${display('continuation')} The paper states an equivalence.`,
  setUp(context) {
    const wave = waveOf(context.problem);
    const ending = overBreakingPaths(context, wave, context.sized(1, 4), (path, time) =>
      approach(path, wave, time),
    );
    return { wave, ending, endless: endlessSolution(context) };
  },
  inequalities: [
    {
      formula: 'continuation',
      about: 'the continuation criterion',
      wrongTexts: {
        'the amplitude in place of the norm in W^{1,∞}': ['normW1inf', 'normLinf'],
      },
    },
  ],
  on: ({ wave, ending, endless }) => [
    ...approachExamples(wave, ending),
    {
      ...livingForEver('still water under noise, cut to 16 modes, which never breaks', endless),
      isTruncated: true,
    },
    livingForEver(
      'still water without noise, which stays so',
      TIMES.map(() => ENDLESS.initial),
    ),
  ],
  within: atMost(0, 'a limit that is as claimed has the excess 0 or −1, and any other +1'),
  inputs: ({ wave }) => waveInputs(wave),
  notes: [HOW_LIMITS_ARE_READ],
  findings({ endless }) {
    const growth = endless.map((u, k): [string, number] => [
      `|u|² / (C_Φ t) at t = ${TIMES[k]}, on one path of the equation cut to 16 modes, which never breaks`,
      h1(u, u) / (noiseConstant(ENDLESS) * TIMES[k]),
    ]);
    return [{ finding: oneWayContinuation, evidence: Object.fromEntries(growth.slice(-3)) }];
  },
});
