export { sharperRemainders } from './scheme.js'; // TRANSITIONAL
