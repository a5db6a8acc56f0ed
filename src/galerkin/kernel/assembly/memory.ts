// The memory never grows and nothing in it is freed: the host drops a whole instance once nothing uses it.

const CACHE_LINE: usize = 64;

let firstFree: usize = __heap_base;

/** The address of `bytes` zeros. */
export function reserve(bytes: usize): usize {
  const start = (firstFree + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  firstFree = start + bytes;
  return start;
}

/** An object whose fields are all zero. */
export function blank<T>(): T {
  return changetype<T>(reserve(offsetof<T>()));
}

export function bytesReserved(): usize {
  return firstFree;
}
