import * as continuous from './continuous.js';
import * as experiments from './experiments.js';
import * as major from './major.js';
import type { PaperFinding } from './paper-finding.js';
import * as scheme from './scheme.js';

export const ALL_FINDINGS: readonly PaperFinding[] = [major, continuous, scheme, experiments].flatMap(
  (list) => Object.values(list),
);
