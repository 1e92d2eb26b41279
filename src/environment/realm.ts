import { REALM_KEY, type Realm } from '../runtime/core/realm.ts';
import { isOwnFile } from '../runtime/program.ts';

export const realm: Realm = Reflect.get(globalThis, REALM_KEY);

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The program's own files, as compiled. */
export function ownCode(): string {
  return Object.entries(realm.modules)
    .flatMap(([id, { code }]) => (isOwnFile(id) ? code : []))
    .join('\n');
}
