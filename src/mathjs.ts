import { createRequire } from 'node:module';
import type * as MathJs from 'mathjs';

let loaded: MathJs.MathJsInstance | undefined;

/** mathjs, loaded on first use from its one-file build, which starts four times as fast as its modules. */
export function mathjs(): MathJs.MathJsInstance {
  loaded ??= createRequire(import.meta.url)('mathjs/lib/browser/math.js') as MathJs.MathJsInstance;
  return loaded;
}
