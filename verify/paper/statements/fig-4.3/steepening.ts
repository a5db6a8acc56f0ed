import { checkOf } from '#paper/experiments/as-check';
import { profiles } from '#paper/experiments/pulse/profiles';

export default checkOf(profiles);
