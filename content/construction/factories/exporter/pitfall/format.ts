export const counter = { tests: 0 };

/** Compares two format names, whatever their case, and keeps count. */
export function isFormat(name: string, wanted: string): boolean {
  counter.tests++;
  return name.toLowerCase() === wanted;
}
