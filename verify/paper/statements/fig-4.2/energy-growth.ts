import { checkOf } from '#paper/experiments/as-check';
import { energyGrowth } from '#paper/experiments/energy/energy-growth';

export default checkOf(energyGrowth);
