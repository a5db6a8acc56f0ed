import type { FormulaBook } from '#algebra';
import { exponentOf, type Point } from '#harness';
import { DOES_NOT_GROW } from '#paper/binding/open-constant';
import { doublings, type Refinement } from '#paper/binding/refinement';
import { packetOnWave, rippledWave } from '#paper/binding/shapes';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { constantsOf, DISCRETE_CONSTANTS, type MeanRun, quietRun } from '#paper/slope/mean-steps';
import { requireVisibleErrors } from '#paper/slope/step-scope';
import { stepFor, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { sharperRemainders } from '#spec/findings/scheme';
import { display } from '#spec/formulas/index';
import { type Field, withModes } from '#spectral';

interface Runs extends Refinement {
  readonly examples: readonly (MeanRun & { readonly x: number })[];
}

function stepFrom(solver: Solver, name: string, initial: Field, contraction: number, x0: number): MeanRun {
  const dt = stepFor(solver.tableau, initial, contraction);
  return quietRun(solver, `${name}, with N = ${initial.modes} and τ = ${dt.toPrecision(3)}`, {
    initial,
    dt,
    x0,
  });
}

function refinedInTime(solver: Solver, of: string): Runs {
  const wave = withModes(rippledWave(PAPER_LENGTH, 2, 3), 8);
  const name = 'a wave with a ripple at mode 2';
  return { of, examples: [1, 2, 4, 8].map((x) => ({ x, ...stepFrom(solver, name, wave, 0.3 / x, 1) })) };
}

function refinements({ solver, sized }: Context): Record<'inSpace' | 'inBoth' | 'inTime', Runs> {
  requireVisibleErrors(solver);
  const sizes = doublings(64, sized(4, 5));
  const onRipple = (N: number): MeanRun =>
    stepFrom(solver, 'a wave with a ripple at mode N', rippledWave(PAPER_LENGTH, N, 3), 0.05 / N, 0);
  // T is large near the packet's crest. Towards its zero, at about x = 1.7/N, smaller terms would bend the fit.
  const onPacket = (N: number): MeanRun =>
    stepFrom(solver, 'a wave with a packet of the top modes', packetOnWave(N), 0.5, 0.5 / N);
  return {
    inSpace: { of: 'N, with τ ~ 1/N²', examples: sizes.map((x) => ({ x, ...onRipple(x) })) },
    inBoth: { of: 'N, with τ ~ 1/N', examples: sizes.map((x) => ({ x, ...onPacket(x) })) },
    inTime: refinedInTime(solver, '1/τ'),
  };
}

/** The least C_T that covers all the remainders together. */
function wholeConstant(formulas: FormulaBook, { examples }: Runs): Point[] {
  return examples.map((run) => ({ x: run.x, y: constantsOf(formulas, run).C_T }));
}

export default estimates({
  title: 'One C_T covers the remainders, as N grows and τ falls',
  kind: 'rate',
  claim: `On states that are bounded in $H^3$, with a constant that depends on neither $N$ nor $\\tau$, ${display('meanProjectionError', 'meanTemporalError', 'meanStageError', 'exchangeError')} And so the $C_T$ that is needed in ${display('C_Nτ', 'Chat')} does not grow either.`,
  reads: [...DISCRETE_CONSTANTS.filter((name) => name !== 'C_0' && name !== 'C_2st'), 'meanStageSlope'],
  setUp: refinements,
  openConstants: [
    {
      formula: 'meanProjectionError',
      about: 'the projection',
      along: ({ inSpace }) => [inSpace],
      wrongTexts: { 'N^(−5/4)': ['N^(-1/2)', 'N^(-5/4)'] },
    },
    {
      formula: 'meanTemporalError',
      about: 'the time step',
      along: ({ inBoth }) => [inBoth],
      wrongTexts: { 'τ^(7/4)': ['C_T τ', 'C_T τ^(7/4)'] },
    },
    {
      formula: 'meanStageError',
      about: 'η for y',
      along: ({ solver, inTime }) => [
        inTime,
        refinedInTime(withUnevenStages(solver), '1/τ, with two uneven stages'),
      ],
      wrongTexts: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] },
    },
    {
      formula: 'exchangeError',
      about: 'η² for y²',
      along: ({ inTime }) => [inTime],
      wrongTexts: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] },
    },
  ],
  rates: [
    {
      quantity: 'the whole C_T: its power of N, with τ ~ 1/N²',
      points: ({ formulas, inSpace }) => wholeConstant(formulas, inSpace),
      within: DOES_NOT_GROW,
      wrongData: {
        'the whole C_T, with N^(−5/4)': ({ formulas, inSpace }) =>
          wholeConstant(
            formulas.with({ C_Nτ: 'C_Nτ = C_2st + C_T (2 N^(-5/4) + τ + 2 τ N^(1/2))' }),
            inSpace,
          ),
      },
    },
    {
      quantity: 'the whole C_T: its power of N, with τ ~ 1/N',
      points: ({ formulas, inBoth }) => wholeConstant(formulas, inBoth),
      within: DOES_NOT_GROW,
    },
    {
      quantity: 'the whole C_T: its power of 1/τ',
      points: ({ formulas, inTime }) => wholeConstant(formulas, inTime),
      within: DOES_NOT_GROW,
    },
  ],
  inputs: ({ inSpace }) => ({ N: inSpace.examples.map(({ x }) => x).join(', '), noise: 'none' }),
  findings({ inSpace }) {
    const power = exponentOf(inSpace.examples.map(({ x, steps }) => ({ x, y: steps[0].remainders })));
    const evidence = { 'the power of N in the remainders, on a wave with a ripple at mode N': power };
    return [{ finding: sharperRemainders, evidence }];
  },
});
