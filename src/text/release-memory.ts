import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A step over fewer numbers than this leaves too little behind to matter. */
const MANY = 2 ** 18;

let collect: (() => void) | undefined;

/**
 * To be called between two steps over `count` numbers. V8 knows nothing of a job's memory cap, and left to itself
 * keeps what each step leaves behind until the next ones have doubled the peak.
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
