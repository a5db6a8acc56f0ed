export { slopesSharePaths } from './experiments.js'; // TRANSITIONAL
