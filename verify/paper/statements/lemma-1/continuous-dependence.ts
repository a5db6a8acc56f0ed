import { greatest } from '#arrays';
import { CharacteristicPath, type Labels } from '#characteristics';
import { between, curveOf, NotApplicable, type Point } from '#harness';
import { generatedState } from '#paper/cases/generated-states';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { brokeEarly, early, pulseWave, type Wave, waveInputs, waveOf } from '#paper/waves/wave';
import { combination, dx, maxNorm } from '#spectral';

const SIZES = [1e-2, 1e-3, 1e-4, 1e-5];

/** The greatest difference in u or uₓ between characteristics from the same point. */
function distance(one: Labels, other: Labels): number {
  return greatest(
    one.U.map((U, j) =>
      Math.max(Math.abs(U - other.U[j]), Math.abs(one.b[j] / one.a[j] - other.b[j] / other.a[j])),
    ),
  );
}

/** How far the solution moves when the data moves by each of SIZES in W^{1,∞}, in units of the wave's own size. */
function distances(wave: Wave, { solver, seed, sized }: Context, perturbedPath: number): Point[] {
  const { resolution } = wave;
  if (resolution.labels * (50 + wave.sigma.length) > sized(4e6, 3e7))
    throw new NotApplicable(
      'resolving this problem along characteristics costs more than the profile allows',
    );
  const v = generatedState({ length: wave.initial.length, modes: 8, decay: 2, amplitude: 1, key: seed });
  const unit = wave.pace / Math.max(maxNorm(v), maxNorm(dx(v)));
  const solve = (δ: number, number: number): Labels => {
    const scheme = { ...wave, initial: combination([1, δ * unit], [wave.initial, v]) };
    const path = new CharacteristicPath(solver, scheme, solver.brownianPath(seed, number), resolution);
    if (path.advance(wave.steps).breaking) throw brokeEarly(wave);
    return path.labels;
  };
  const unperturbed = solve(0, 0);
  return SIZES.map((δ) => ({ x: δ, y: distance(unperturbed, solve(δ, perturbedPath)) / wave.pace }));
}

export default estimates({
  title: 'The solution depends continuously on its data',
  kind: 'rate',
  claim: String.raw`On one noise path and before breaking, moving $u_0$ by $\delta v$ for a smooth $v$ moves $u$ and $u_x$ along each characteristic by $O(\delta)$.`,
  setUp(context) {
    const wave = early(waveOf(context.problem));
    return { wave, moved: distances(wave, context, 0) };
  },
  rates: [
    {
      quantity: 'the exponent p in distance ≈ Cδᵖ',
      points: ({ moved }) => moved,
      within: between(
        0.98,
        1.02,
        'the distance is cδ(1 + O(δ)) with δ ≤ 0.01, which moves the fit by under 0.01',
      ),
      wrongData: {
        'the perturbed data on another noise path': (context) => distances(early(pulseWave()), context, 1),
      },
    },
  ],
  inputs: ({ wave }) => waveInputs(wave),
  notes: [
    'The paper cites this lemma and does not prove it. No computation can show that a solution exists, that it is the only one, or anything about data that is merely in Hˢ: all computed data is smooth. This is a consequence that can be observed.',
  ],
  plots: ({ moved }) => [
    {
      title: 'The distance between two solutions on one noise path',
      x: { label: 'δ', log: true },
      y: { label: 'relative distance in u and uₓ', log: true },
      curves: [curveOf('at the end time', moved)],
    },
  ],
});
