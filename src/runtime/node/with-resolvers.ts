// A downloaded sample may run on Node 20, which lacks this. The module loader needs it.
Promise.withResolvers ??= <Value>(): PromiseWithResolvers<Value> => {
  const parts = {} as PromiseWithResolvers<Value>;
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};
