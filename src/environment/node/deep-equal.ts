import './legacy-util.ts';
import assert from 'assert';

export function isDeepStrictEqual(a: unknown, b: unknown): boolean {
  const difference = new Error();
  try {
    assert.deepStrictEqual(a, b, difference);
    return true;
  } catch (error) {
    if (error === difference) return false;
    throw error;
  }
}
