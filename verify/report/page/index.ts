// The parts that every page of wavecheck is made of.
export { figure } from '../figure/figure.js';
export { csv, plotCsv } from '../figure/csv.js';
export { plotSvg } from '../figure/svg.js';
export { type Content, html, joined } from './html.js';
export { notation } from './notation.js';
export { formula, prose } from './prose.js';
export { provenanceBlock } from './provenance.js';
export { page } from './shell.js';
export { command, facts, table } from './table.js';
export { verdictBadge } from './verdict.js';
