import { checkOf } from '../../experiments/as-check.js';
import { profiles } from '../../experiments/pulse/profiles.js';

export default checkOf(profiles);
