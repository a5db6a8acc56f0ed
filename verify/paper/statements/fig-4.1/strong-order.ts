import { checkOf } from '#paper/experiments/as-check';
import { convergence } from '#paper/experiments/convergence/convergence';

export default checkOf(convergence);
