import { expect, test } from 'vitest';
import * as library from '#library';

test('the exports are these: one may be added, and none removed', () => {
  const promised = `FiveFieldScheme InputError NoAnswerError StageError Trajectory VERSION antiderivative applyDrift
    breakingOf brownianPath converge createSolver dx findBreaking fromSeries h1 interpolate lambda minus noiseTrace paperSigma plus
    problemFrom product project readProblemFile recordedIncrements resolveMethod shifted simulate sobolevNorm
    sobolevProduct summedFrom tableauOf tangentStep times toSeries valueAt valuesOnGrid withModes`;
  expect(Object.keys(library).sort()).toEqual(promised.split(/\s+/));
});
