import type { FormulaBook } from '#algebra';
import { range } from '#arrays';
import { exponentOf, measuredExponent, type Point } from '#harness';
import { DOES_NOT_GROW } from '#paper/binding/open-constant';
import { cosine, packet, rippledWave } from '#paper/binding/shapes';
import { type Evidence, joinedEvidence } from '#paper/binding/try-claims';
import { type Refinement, tryUniformly, type UniformClaim } from '#paper/binding/uniform-constant';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { constantsOf, DISCRETE_CONSTANTS, type MeanRun, meanRun, stepsOfRun } from '#paper/slope/mean-steps';
import { requireVisibleErrors } from '#paper/slope/step-scope';
import { stepFor, withUnevenStages } from '#paper/steps/step-sizes';
import { sharperRemainders } from '#spec/findings/sharper-remainders';
import { display } from '#spec/formulas/index';
import { type Field, plus, withModes } from '#spectral';

interface Ladder {
  readonly of: string;
  readonly runs: readonly (MeanRun & { readonly x: number })[];
}

function refinementOf({ of, runs }: Ladder): Refinement {
  return {
    of,
    rungs: runs.map((one) => ({ x: one.x, datum: one.datum, run: one.run, scopes: stepsOfRun(one) })),
  };
}

export default defineCheck({
  title: 'One C_T covers the remainders, as N grows and τ falls',
  kind: 'rate',
  claim: `On states that are bounded in $H^3$, with a constant that depends on neither $N$ nor $\\tau$, ${display('meanProjectionError', 'meanTemporalError', 'meanStageError', 'exchangeError')} And so the $C_T$ that is needed in ${display('C_Nτ', 'Chat')} does not grow either.`,
  reads: [...DISCRETE_CONSTANTS.filter((name) => name !== 'C_0' && name !== 'C_2st'), 'meanStageSlope'],
  run(context) {
    const { solver, seed, sized, formulas } = context;
    requireVisibleErrors(solver);
    const sizes = range(sized(4, 5)).map((j) => 64 * 2 ** j);
    const rung = (
      x: number,
      name: string,
      initial: Field,
      contraction: number,
      x0: number,
      method = solver,
    ): Ladder['runs'][number] => {
      const dt = stepFor(method.tableau, initial, contraction);
      const origin = `${name}, with N = ${initial.modes} and τ = ${dt.toPrecision(3)}`;
      return { x, ...meanRun(method, { initial, dt, sigma: [], steps: 1, origin }, { seed, paths: 1, x0 }) };
    };
    const ripple = (N: number): Field => rippledWave(PAPER_LENGTH, N, 3);
    const inSpace: Ladder = {
      of: 'N, with τ ~ 1/N²',
      runs: sizes.map((N) => rung(N, 'a wave with a ripple at mode N', ripple(N), 0.05 / N, 0)),
    };
    const inBoth: Ladder = {
      of: 'N, with τ ~ 1/N',
      runs: sizes.map((N) =>
        rung(
          N,
          'a wave with a packet of the top modes',
          plus(cosine(PAPER_LENGTH, 1), packet(PAPER_LENGTH, N, 3)),
          0.5,
          // Near the packet's crest T is large. Towards its zero, at about 1.7/N, the lesser terms bend the fit.
          0.5 / N,
        ),
      ),
    };
    const [inTime, unevenly] = [solver, withUnevenStages(solver)].map((method): Ladder => ({
      of: method === solver ? '1/τ' : '1/τ, with two uneven stages',
      runs: [1, 2, 4, 8].map((x) =>
        rung(x, 'a wave with a ripple at mode 2', withModes(ripple(2), 8), 0.3 / x, 1, method),
      ),
    }));

    const uniform = (claim: UniformClaim, ...ladders: Ladder[]): Evidence =>
      tryUniformly(context, [claim], ladders.map(refinementOf));
    const needed = (texts: FormulaBook, { runs }: Ladder): Point[] =>
      runs.map((one) => ({ x: one.x, y: constantsOf(texts, one).C_T }));
    const tooFast = formulas.with({ C_Nτ: 'C_Nτ = C_2st + C_T (2 N^(-5/4) + τ + 2 τ N^(1/2))' });
    return {
      inputs: { N: sizes.join(', '), noise: 'none' },
      ...joinedEvidence(
        uniform(
          {
            formula: 'meanProjectionError',
            about: 'the projection',
            wrong: { 'N^(−5/4)': ['N^(-1/2)', 'N^(-5/4)'] },
          },
          inSpace,
        ),
        uniform(
          {
            formula: 'meanTemporalError',
            about: 'the time step',
            wrong: { 'τ^(7/4)': ['C_T τ', 'C_T τ^(7/4)'] },
          },
          inBoth,
        ),
        uniform(
          { formula: 'meanStageError', about: 'η for y', wrong: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] } },
          inTime,
          unevenly,
        ),
        uniform(
          { formula: 'exchangeError', about: 'η² for y²', wrong: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] } },
          inTime,
        ),
        {
          measurements: formulas.judged((f) =>
            [inSpace, inBoth, inTime].map((ladder) =>
              measuredExponent(`the whole C_T: its power of ${ladder.of}`, needed(f, ladder), DOES_NOT_GROW),
            ),
          ),
          controls: [
            {
              wrong: 'the whole C_T, with N^(−5/4)',
              value: exponentOf(needed(tooFast, inSpace)),
              bound: DOES_NOT_GROW,
            },
          ],
        },
      ),
      findings: [
        {
          finding: sharperRemainders,
          evidence: {
            'the power of N in the remainders, on a wave with a ripple at mode N': exponentOf(
              inSpace.runs.map(({ x, steps }) => ({ x, y: steps[0].remainders })),
            ),
          },
        },
      ],
    };
  },
});
