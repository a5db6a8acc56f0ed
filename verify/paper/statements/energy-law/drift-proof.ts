import { proofCheck } from '#algebra';
import { withItoLaws } from '#paper/forms/ito';

const deduction = proofCheck({
  title: 'Only the noise changes the energy',
  where: ['H', 'F'],
  steps: [
    { text: 'The density of the work of the drift is a total derivative:', shows: ['driftOrthogonal'] },
    {
      text: "So the first-order term of Itô's formula holds the noise alone.",
      given: ['abstractForm'],
      shows: ['onlyNoiseWorks'],
    },
    {
      text: String.raw`For an increment $g$ the second-order term has the two parts that make up $C_\Phi$:`,
      shows: ['energyIncrement'],
    },
  ],
  wrong: [
    { H: 'H = u^2 + u_x^2' },
    { energyIncrement: 'h1(u + g, u + g) = h1(u, u) + 2 h1(u, g) + integral(g^2)' },
  ],
});

export default withItoLaws(deduction, {
  text: String.raw`Let the noise have one direction, $\xi = \sigma W_t$. Several directions add their terms, and the squared norms of $\Lambda\sigma$ add up to $C_\Phi$.`,
  laws: {
    "Itô's formula for the energy": 'dt(normH1(u)^2) = normH1(Λ(σ))^2 + 2 h1(u, Λ(σ)) W_t',
    'the rate of the mean energy': 'dt(E(normH1(u)^2)) = normH1(Λ(σ))^2',
  },
  wrong: ['dt(normH1(u)^2) = 2 h1(u, Λ(σ)) W_t', 'dt(E(normH1(u)^2)) = normL2(Λ(σ))^2'],
});
