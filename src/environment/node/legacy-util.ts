// The `assert` package takes `inspect` and `types` from here as it loads, so this must come first.
import legacy from 'util';
import { isProxy, realm } from '../realm.ts';

Object.assign(legacy, {
  inspect: realm.inspect,
  types: { ...legacy.types, isProxy, isPromise: (value: unknown) => value instanceof Promise },
});

export default legacy;
