import type { Overrides } from '#problem/read-problem';
import { toSeries } from '#spectral';
import type { Commands } from '../commands.js';
import { type Contents, withProblemFile } from './scratch-folder.js';

/** Reads a problem from a file of its own, and gives its parts as plain data. `endTime` is 1 unless it says otherwise. */
export function readerOf({ readProblemFile }: Commands) {
  return (
    definition: object | string,
    files: Contents = {},
    overrides?: Overrides,
  ): (() => Promise<object>) => {
    const content = typeof definition === 'string' ? definition : { endTime: 1, ...definition };
    return () =>
      withProblemFile({ ...files, 'problem.json': content }, (file) => {
        const { problem, warnings } = readProblemFile(file, overrides);
        const { length, modes } = problem.initial;
        return { ...problem, length, modes, ...toSeries(problem.initial), warnings };
      });
  };
}
