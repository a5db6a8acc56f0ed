import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A step over fewer numbers than this leaves too little behind to matter. */
const MANY = 2 ** 18;

let collect: (() => void) | undefined;

/**
 * Collects garbage between two steps that each handle `count` numbers. V8 does not know a job's memory limit, and would
 * otherwise let the garbage double the peak.
 */
export function releaseMemory(count: number): void {
  if (count <= MANY) return;
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  // The last text that any pattern matched is kept, and with it the file that it is a slice of.
  /^/.exec('');
  // The first collection only starts the freeing of typed arrays, which the second waits for.
  collect();
  collect();
}
