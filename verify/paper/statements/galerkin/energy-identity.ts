import { applyDrift } from '#galerkin';
import { roundOff } from '#harness';
import {
  defineCheck,
  driftOnGrid,
  driftSize,
  generatedState,
  PAPER_LENGTH,
  type StateResiduals,
  StateTrial,
} from '#paper';
import { aliasingGrid } from '#spec/findings/aliasing-grid';
import { type Field, h1, h1Norm } from '#spectral';

const bound = roundOff(32, 'each of the two transforms adds about one for each of its at most 11 passes');

const energyRate =
  (F: (U: Field) => Field): StateResiduals =>
  (U) => ({
    '|⟨U, F_N(U)⟩| / (Nμ max|U| |U|²)': Math.abs(h1(U, F(U))) / (driftSize(U) * h1Norm(U)),
  });

export default defineCheck({
  title: 'The drift is orthogonal to the state',
  kind: 'round-off',
  claim: String.raw`For every $U \in S_N$, $$\langle U, F_N(U)\rangle_{H^1} = 0.$$`,
  run(context) {
    const { solver, seed, sized } = context;
    const states = new StateTrial(context, { count: sized(60, 400), mostModes: sized(180, 600) });

    const rough = generatedState({ modes: 170, length: PAPER_LENGTH, decay: 1, amplitude: 1, key: seed });
    const cosineOnGrid = (points: number): number => {
      const F = driftOnGrid(rough, points);
      return Math.abs(h1(rough, F)) / (h1Norm(rough) * h1Norm(F));
    };

    return {
      inputs: states.inputs,
      measurements: states.measure(
        bound,
        energyRate((U) => applyDrift(solver.backend.drift(U), U)),
      ),
      controls: [
        states.control(
          'products on 2N + 1 points',
          bound,
          energyRate((U) => driftOnGrid(U, 2 * U.modes + 1)),
        ),
        states.control(
          'products on 3N points',
          bound,
          energyRate((U) => driftOnGrid(U, 3 * U.modes)),
        ),
      ],
      findings: [
        {
          finding: aliasingGrid,
          evidence: {
            '|⟨U, F⟩| / (|U| |F|) for a rough state with N = 170, on 341 points': cosineOnGrid(341),
            'the same on 510 points': cosineOnGrid(510),
            'the same on 511 points': cosineOnGrid(511),
          },
        },
      ],
    };
  },
});
