import { define } from '../../runtime/core/patch.ts';

/** Node has these too, or they could never be taken for a member of a class. */
const KEPT =
  /^(atob|btoa|(set|clear)(Timeout|Interval|Immediate)|console|crypto|fetch|navigator|performance|queueMicrotask|structuredClone|globalThis|global|process|constructor|undefined|eval|is(NaN|Finite)|parse(Int|Float)|(en|de)codeURI(Component)?|(un)?escape|crossOriginIsolated|isSecureContext|importScripts|indexedDB)$/;

export function isHiddenGlobal(name: string): boolean {
  return /^[a-z]/.test(name) && !KEPT.test(name);
}

/**
 * Without this, a forgotten `this.` finds the worker's own `close` or `name`, and fails in silence.
 * It guards nothing: a program that writes `globalThis.close` means it, and keeps it.
 */
export function hideWorkerGlobals(meant: readonly string[] = []): void {
  const isHidden = (name: string): boolean => isHiddenGlobal(name) && !meant.includes(name);
  let scope: object = globalThis;
  for (; scope !== EventTarget.prototype; scope = Object.getPrototypeOf(scope)) {
    for (const name of Object.getOwnPropertyNames(scope)) {
      if (isHidden(name)) Reflect.deleteProperty(scope, name);
    }
  }
  // Every EventTarget needs these, so they can only be covered.
  for (const name of Object.keys(EventTarget.prototype).filter(isHidden)) {
    define(globalThis, name, () => {
      throw new ReferenceError(`${name} is not defined`);
    });
  }
}
