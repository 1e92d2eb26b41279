import assert from '../assert.ts';

export default assert.strict;
// Only these four differ in strict mode, and they take the place of those that `*` would bring.
export const { deepEqual, equal, notDeepEqual, notEqual } = assert.strict;
export * from '../assert.ts';
