// Prints any value as Node does. It is bundled alone, and runs before every other part.
import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { REALM_KEY, type Realm } from '../../runtime/core/realm.ts';

// Not through `../realm.ts`, which expects to find this formatter in place.
const realm: Realm = Reflect.get(globalThis, REALM_KEY);
Object.assign(realm, { inspect, formatWithOptions });
