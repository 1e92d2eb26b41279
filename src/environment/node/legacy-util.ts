// The `assert` package takes `inspect` and `types` from here as it loads, so this must come first.
import legacy from 'util';
import { realm } from '../realm.ts';

const { peek } = realm.inspect as { peek?: { proxy(value: unknown): unknown } };

Object.assign(legacy, {
  inspect: realm.inspect,
  types: {
    ...legacy.types,
    isPromise: (value: unknown) => value instanceof Promise,
    isProxy: (value: unknown) => peek?.proxy(value) !== undefined,
  },
});

export default legacy;
