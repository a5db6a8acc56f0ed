import { range } from '#arrays';
import { cosine, packet } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { joinedEvidence } from '#paper/binding/try-claims';
import { refinedInModes, scaledUpAndDown, tryUniformly } from '#paper/binding/uniform-constant';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { ensembleScope, pointsBetween, requireVisibleErrors } from '#paper/slope/step-scope';
import { stepFor } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { type Field, plus } from '#spectral';

const NAME = 'cos x plus a packet of the top modes';

function packetOnWave(modes: number): Field {
  return plus(cosine(PAPER_LENGTH, 1), packet(PAPER_LENGTH, modes, 3));
}

export default defineCheck({
  title: 'The constants of both estimates do not grow with N',
  kind: 'rate',
  claim: String.raw`On states that are bounded in $H^3$, ${display('stageConsistency', 'temporalConsistency', 'remainderByNorms')} They are measured where $\mathcal T$ is largest: inside a packet of the top modes, with a step of about $1/N$, which carries the packet by its own width. There the factor $N^{1/2}$ is needed.`,
  run(context) {
    const { solver, sized } = context;
    requireVisibleErrors(solver);
    const sizes = range(sized(4, 6)).map((j) => 64 * 2 ** j);
    const measure = (U: Field): Omit<Trial, 'datum'> => {
      const dt = stepFor(solver.tableau, U, 0.5);
      return {
        scopes: [ensembleScope(solver, [U], dt, pointsBetween(-4 / U.modes, 4 / U.modes))],
        run: { initial: U, dt },
      };
    };
    const inModes = refinedInModes(NAME, sizes, (N) => measure(packetOnWave(N)));
    const quarter = { 'N^(1/4)': ['N^(1/2)', 'N^(1/4)'] } as const;
    const lemma = tryUniformly(
      context,
      [
        { formula: 'stageConsistency', about: 'V − Y', wrong: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] } },
        { formula: 'temporalConsistency', about: 'T', wrong: quarter },
      ],
      [inModes],
    );
    const cubic = tryUniformly(
      context,
      [
        {
          formula: 'remainderByNorms',
          about: 'T by the norms',
          wrong: { ...quarter, 'the power 2.75': [')^3', ')^2.75'] },
        },
      ],
      [inModes, ...scaledUpAndDown(NAME, packetOnWave(64), measure)],
    );

    return {
      inputs: { N: sizes.join(', '), data: `${NAME}, of norm 1 in H³`, 'τNμ max|U| / 2': 'at most 0.5' },
      ...joinedEvidence(lemma, cubic),
      plots: [
        {
          title: 'The constants that the two estimates need',
          x: { label: 'modes N', log: true },
          y: { label: 'constant', log: true },
          curves: lemma.curves,
        },
      ],
    };
  },
});
