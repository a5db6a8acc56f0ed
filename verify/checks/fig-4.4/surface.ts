import { checkOf } from '../../experiments/as-check.js';
import { surfaces } from '../../experiments/pulse/surfaces.js';

export default checkOf(surfaces);
