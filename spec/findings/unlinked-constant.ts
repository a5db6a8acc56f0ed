export { unlinkedConstant } from './major.js'; // TRANSITIONAL
