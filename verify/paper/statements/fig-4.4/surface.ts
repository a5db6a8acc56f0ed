import { checkOf } from '#paper/experiments/as-check';
import { surfaces } from '#paper/experiments/pulse/surfaces';

export default checkOf(surfaces);
