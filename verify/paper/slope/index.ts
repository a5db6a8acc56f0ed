export * from './consistency.js';
export * from './discrete-constants.js';
export * from './mean-steps.js';
export * from './regularity.js';
export * from './riccati.js';
export * from './slope-path.js';
