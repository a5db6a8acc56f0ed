export { neitherContinuation } from './experiments.js'; // TRANSITIONAL
