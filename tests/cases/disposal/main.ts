function open(name: string, stuck = false): Disposable {
  return {
    [Symbol.dispose]() {
      console.log('close', name);
      if (stuck) throw new Error(`${name} is stuck`);
    },
  };
}

try {
  using door = open('door', true);
  using stack = new DisposableStack();
  stack.use(open('window'));
  await using later = new AsyncDisposableStack();
  later.defer(async () => console.log(await Promise.resolve('flush')));
  throw new Error('fire');
} catch (error) {
  if (error instanceof SuppressedError) {
    console.log(error.name, String(error.error), String(error.suppressed));
  }
}
