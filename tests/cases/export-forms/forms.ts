export * from './shapes.ts';
export * as shapes from './shapes.ts';
const value = 1;
export { value as renamed };
export const { first, second = 2 } = { first: 1, second: undefined };
export default function (this: unknown) {
  return this;
}
