import { readFileSync } from 'node:fs';
import { InputError, messageOf, NoAnswerError } from '#errors';
import { packagePath } from '#package';
import { coefficientCount, type Space } from '#spectral';
import type { Address, Kernel } from './exports.js';
import { transformPoints } from './transform-size.js';

const PAGE = 2 ** 16;
const USUAL_BYTES = 2 ** 23;
/** Addresses from here on would reach JavaScript as negative numbers. */
const MOST_BYTES = 2 ** 31 - PAGE;
/** A transform's work space and roots take 56 bytes a point. */
const BYTES_PER_POINT = 56;
/** A drift's tables are as long as this many vectors. */
const DRIFT_VECTORS = 3;

/** Four transforms of this many points make one of 4M > 3N points. */
function shortcutPoints({ modes }: Space): number {
  return transformPoints(Math.ceil(modes / 2));
}

/** The memory, in doubles, for the iteration in single precision: 168 bytes a point, and seven vectors of singles. */
export function shortcutRoom(space: Space): number {
  return 21 * shortcutPoints(space) + 4 * coefficientCount(space);
}

let compiled: WebAssembly.Module | undefined;
let newest: Arena | undefined;

/**
 * An instance of the kernel, with a memory that many drifts and steppers share. One each would not do, since every
 * WebAssembly memory takes gigabytes of address space. It never grows, so views of it stay valid, and it is collected
 * with the last of its users.
 */
export class Arena {
  readonly kernel: Kernel;
  private readonly buffer: ArrayBuffer;
  private readonly transforms = new Map<number, Address>();

  /** An arena with room for a drift on this space and for `numbers` more doubles. */
  static withRoomFor(space: Space, numbers: number): Arena {
    const doubles = numbers + DRIFT_VECTORS * coefficientCount(space);
    // A page more covers the small objects and the padding to cache lines.
    const bytes = 8 * doubles + BYTES_PER_POINT * transformPoints(space.modes) + PAGE;
    if (bytes > MOST_BYTES) {
      throw new InputError(
        `${space.modes} modes do not fit in the 2 GB of the simd back end. Use fewer, or the reference back end.`,
      );
    }
    if (!newest || newest.kernel.bytesReserved() + bytes > newest.buffer.byteLength) {
      newest = new Arena(Math.max(bytes, USUAL_BYTES));
    }
    return newest;
  }

  private constructor(bytes: number) {
    const memory = fixedMemory(Math.ceil(bytes / PAGE));
    compiled ??= new WebAssembly.Module(readFileSync(packagePath('dist', 'kernel.wasm')));
    this.kernel = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernel;
    this.buffer = memory.buffer;
  }

  createDrift(space: Space): Address {
    const points = transformPoints(space.modes);
    const transform = this.transforms.get(points) ?? this.kernel.createTransform(points);
    this.transforms.set(points, transform);
    return this.kernel.createDrift(transform, space.modes, space.length);
  }

  createShortcut(space: Space): Address {
    return this.kernel.createShortcut(shortcutPoints(space), space.modes, space.length);
  }

  /** A live view of `count` doubles. */
  view(address: Address, count: number): Float64Array {
    return new Float64Array(this.buffer, address, count);
  }
}

function fixedMemory(pages: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (error) {
    throw new NoAnswerError(
      `The simd back end got no memory (${messageOf(error)}). If address space is limited, as by "ulimit -v", ` +
        'set NODE_OPTIONS=--disable-wasm-trap-handler or use the reference back end.',
    );
  }
}
