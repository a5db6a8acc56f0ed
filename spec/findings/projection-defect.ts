export { projectionDefect } from './major.js'; // TRANSITIONAL
