import { checkOf } from '../../experiments/as-check.js';
import { energyGrowth } from '../../experiments/energy/experiment.js';

export default checkOf(energyGrowth);
