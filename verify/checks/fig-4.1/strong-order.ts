import { checkOf } from '../../experiments/as-check.js';
import { convergence } from '../../experiments/convergence/experiment.js';

export default checkOf(convergence);
