/** Whole numbers, all zero, that every thread sees: pass the array to `spawn`. */
export function sharedInts(length: number): Int32Array {
  if (typeof SharedArrayBuffer === 'undefined') {
    throw new Error(
      'lab/threads needs shared memory (SharedArrayBuffer), which this page does not have.',
    );
  }
  if (!Number.isInteger(length) || length < 1) {
    throw new RangeError(`sharedInts() takes a length from 1 up, not ${length}.`);
  }
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}
