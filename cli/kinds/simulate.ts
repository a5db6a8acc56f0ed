import { SIMULATION } from '../../src/simulate/kind.js';

export default {
  ...SIMULATION,
  async files(result) {
    const { simulationPage } = await import('../../verify/simulation/page.js');
    return { ...(await SIMULATION.files(result)), 'index.html': simulationPage(result) };
  },
} satisfies typeof SIMULATION;
