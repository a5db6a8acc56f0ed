/** Section 4. */
export const EXPERIMENTS = {};
