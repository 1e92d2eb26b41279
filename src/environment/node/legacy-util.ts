// The `assert` package takes `inspect` and `types` from here as it loads, so this must come first.
import legacy from 'util';
import { host } from '../../runtime/host.ts';
import { realm } from '../realm.ts';

Object.assign(legacy, {
  inspect: realm.inspect,
  types: {
    ...legacy.types,
    isPromise: (value: unknown) => value instanceof Promise,
    isProxy: (value: unknown) => host().isProxy?.(value) ?? false,
  },
});

export default legacy;
