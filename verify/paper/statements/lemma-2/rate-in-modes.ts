import type { Measured } from '#paper/binding/example';
import { doublings, refinedInModes, scaledUpAndDown } from '#paper/binding/refinement';
import { packetOnWave } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { plotOfConstants } from '#paper/forms/open-constant';
import { onRoughStates } from '#paper/slope/rough-states';
import { ensembleScope, pointsBetween, requireVisibleErrors } from '#paper/slope/step-scope';
import { stepFor } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import type { Field } from '#spectral';

const NAME = 'cos x plus a packet of the top modes';

function insidePacket(solver: Solver, U: Field): Measured {
  const dt = stepFor(solver.tableau, U, 0.5);
  const points = pointsBetween(-4 / U.modes, 4 / U.modes);
  return { scopes: [ensembleScope(solver, [U], dt, points)], run: { initial: U, dt } };
}

export default estimates({
  title: 'The constants of both estimates do not grow with N',
  kind: 'rate',
  claim: String.raw`On states that are bounded in $H^3$, ${display('stageConsistency', 'temporalConsistency', 'remainderByNorms')} They are measured where $\mathcal T$ is largest: inside a packet of the top modes, with a step of about $1/N$, which carries the packet by its own width. There the factor $N^{1/2}$ is needed.`,
  reads: ['uniformRegularity'],
  outsideHypotheses: onRoughStates,
  setUp({ solver, sized }) {
    requireVisibleErrors(solver);
    const sizes = doublings(64, sized(4, 6));
    return { sizes, inModes: refinedInModes(NAME, sizes, (N) => insidePacket(solver, packetOnWave(N))) };
  },
  openConstants: [
    {
      formula: 'stageConsistency',
      about: 'V − Y',
      along: ({ inModes }) => [inModes],
      wrongTexts: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] },
    },
    {
      formula: 'temporalConsistency',
      about: 'T',
      along: ({ inModes }) => [inModes],
      wrongTexts: { 'N^(1/4)': ['N^(1/2)', 'N^(1/4)'] },
    },
    {
      formula: 'remainderByNorms',
      about: 'T by the norms',
      along: ({ solver, inModes }) => [
        inModes,
        ...scaledUpAndDown(NAME, packetOnWave(64), (U) => insidePacket(solver, U)),
      ],
      wrongTexts: { 'N^(1/4)': ['N^(1/2)', 'N^(1/4)'], 'the power 2.75': [')^3', ')^2.75'] },
    },
  ],
  inputs: ({ sizes }) => ({
    N: sizes.join(', '),
    data: `${NAME}, of norm 1 in H³`,
    'τNμ max|U| / 2': 'at most 0.5',
  }),
  plots: (_, { constants }) => [plotOfConstants('modes N', constants.slice(0, 2))],
});
