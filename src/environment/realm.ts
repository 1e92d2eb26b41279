import { REALM_KEY, type Realm } from '../runtime/core/realm.ts';

export const realm: Realm = Reflect.get(globalThis, REALM_KEY);

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');
