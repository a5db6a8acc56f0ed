export { BREAKING as default } from '../../src/breaking/kind.js';
