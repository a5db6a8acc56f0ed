import { proofCheck } from '#algebra';

export default proofCheck({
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
