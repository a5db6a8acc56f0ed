import { type Measured, TRUE_MAXIMA } from '#paper/binding/example';
import { doublings, refinedInModes, type Refinement } from '#paper/binding/refinement';
import { cosine, packet } from '#paper/binding/shapes';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { estimates } from '#paper/forms/estimates';
import { display } from '#spec/formulas/index';
import { plus } from '#spectral';

const NAME = 'cos x plus the modes N to 2N in phase';

function beyond(N: number): Measured {
  const f = plus(cosine(PAPER_LENGTH, 1), packet(PAPER_LENGTH, 2 * N, 2));
  return { scopes: [{ ...TRUE_MAXIMA, N, f, g: f }] };
}

const along = (): Refinement[] => [refinedInModes(NAME, doublings(32, 4), beyond)];

export default estimates({
  title: 'The constants of the two tail estimates do not grow with N',
  kind: 'rate',
  claim: `For fields of mean zero, ${display('derivativeBeyondN', 'pressureBeyondN')} The first attains its power of $N$. The second falls like $N^{-3/2}$.`,
  openConstants: [
    { formula: 'derivativeBeyondN', about: 'the first', along, wrongTexts: { 'N^(−3/4)': ['-1/2', '-3/4'] } },
    { formula: 'pressureBeyondN', about: 'the second', along, wrongTexts: { 'N^(−7/4)': ['-1/2', '-7/4'] } },
  ],
  inputs: { data: NAME },
});
