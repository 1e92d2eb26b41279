/** A script that makes its realm look like a browser without explicit resource management. */
export const removeNativeDisposal = `{
  const native = Symbol;
  // The well-known symbols cannot be deleted, so Symbol itself is replaced.
  globalThis.Symbol = (description) => native(description);
  for (const key of Object.getOwnPropertyNames(native)) {
    if (!/dispose|^(name|length)$/i.test(key)) Symbol[key] = native[key];
  }
  delete globalThis.DisposableStack;
  delete globalThis.AsyncDisposableStack;
  delete globalThis.SuppressedError;
}`;
