export { pastBreaking } from './major.js'; // TRANSITIONAL
