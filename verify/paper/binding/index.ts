export * from './limits.js';
export * from './near-miss.js';
export * from './open-constant.js';
export * from './search.js';
export * from './shapes.js';
export * from './trial.js';
export * from './try-claims.js';
export * from './uniform-constant.js';
