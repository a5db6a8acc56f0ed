export { REPRODUCTION as default } from '../../verify/experiments/reproduction/kind.js';
