export { oneWayContinuation } from './major.js'; // TRANSITIONAL
