// The flags that mean the same in every command that takes them.
import { InvalidArgumentError, Option } from 'commander';
import { METHODS } from '#galerkin/runge-kutta/methods';

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a positive number.');
}

export function outFlag(fallback?: string): Option {
  return new Option('--out <dir>', 'the folder to write to').default(fallback);
}

export function jsonFlag(): Option {
  return new Option('--json', 'print the result as one JSON document, and nothing else, on stdout');
}

export function seedFlag(): Option {
  return new Option('--seed <n>', 'the seed of all random numbers').argParser(wholeNumber(0));
}

export function threadsFlag(): Option {
  return new Option('--threads <n>', 'worker threads (default: the cores that we may use)').argParser(
    wholeNumber(1, 1024),
  );
}

export function backendFlag(): Option {
  return new Option('--backend <name>', 'the SIMD kernel (default) or fft.js').choices(['simd', 'reference']);
}

export function methodFlag(): Option {
  const names = METHODS.map(({ name }) => name).join(', ');
  return new Option('--method <name|file>', `a method file, or one of ${names}`);
}

export function profileFlag(fallback: 'quick' | 'standard'): Option {
  return new Option('--profile <name>', 'how much to sample')
    .choices(['quick', 'standard'])
    .default(fallback);
}

export function faultFlag(): Option {
  return new Option('--fault <name>', 'plant one of the faults that "wavecheck faults --list" shows');
}

export function amendFlag(): Option {
  return new Option(
    '--amend <file>',
    'judge these formulas in place of the paper\'s: {"ID": "new text", ...}',
  );
}
