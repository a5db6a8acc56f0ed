import type { Scope } from '#algebra';
import { accumulate, range } from '#arrays';
import { atMost } from '#harness';
import { HOW_LIMITS_ARE_READ, LIMITS } from '#paper/binding/limits';
import type { Example } from '#paper/binding/example';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { display } from '#spec/formulas/index';
import { type Field, maxNorm, withModes, zeroField } from '#spectral';

const MODES = [16, 24, 32, 512, 1024, 4096];
const TIMES = 3;

/** One path of Z up to t = 1, with Φ barely Hilbert-Schmidt into Hˢ⁻², cut to more and more modes. */
function exampleOf({ solver, seed }: Context, s: number): Example {
  const space = { length: PAPER_LENGTH, modes: MODES[MODES.length - 1] };
  const noise = solver.noiseOperator(
    space,
    range(space.modes).map((k) => (k + 1) ** (2 - s - 0.51)),
  );
  const W = solver.brownianPath(seed, 0);
  const [ΔW, kick, Z] = [new Float64Array(2 * space.modes), zeroField(space), zeroField(space)];
  const history = range(TIMES).map(() => {
    W.next(1 / TIMES, ΔW);
    noise.apply(ΔW, kick.coefficients);
    accumulate(Z.coefficients, 1, kick.coefficients);
    return structuredClone(Z);
  });
  const members = MODES.flatMap((modes) => history.map((whole): Scope => ({ Z: withModes(whole, modes) })));
  return {
    datum: `noise with σₘ = m^${(2 - s - 0.51).toFixed(2)}, which is s = ${s}`,
    scopes: [{ ...LIMITS, 'normLinf()': (f: Field) => maxNorm(f), 'over t': members }],
  };
}

export default estimates({
  title: 'The noise has two bounded derivatives, however many modes it forces',
  kind: 'observed',
  claim: String.raw`For $Z = \Lambda\Phi W$ and noise that is barely as smooth as the paper assumes, ${display('noiseBounded')} The supremum also runs over more and more forced modes.`,
  on: (given) => [exampleOf(given, 2.51)],
  within: atMost(0, 'a finite supremum has the excess −1, and an infinite one +1'),
  inequalities: [
    {
      formula: 'noiseBounded',
      about: 'the supremum is finite',
      wrongData: { 'the smoothness s = 3/2 of Lemma 1': (given) => [exampleOf(given, 1.5)] },
    },
  ],
  inputs: { s: 2.51, 'forced modes': MODES.join(', ') },
  notes: [HOW_LIMITS_ARE_READ],
});
