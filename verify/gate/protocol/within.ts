/** The promise's value, or undefined if it takes longer than this. */
export async function within<Value>(seconds: number, promise: Promise<Value>): Promise<Value | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    // Node fires a timer at once if its delay does not fit in 32 bits.
    timer = setTimeout(() => resolve(undefined), Math.min(1000 * seconds, 2 ** 31 - 1));
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
