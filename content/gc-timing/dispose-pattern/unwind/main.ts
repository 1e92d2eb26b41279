function leaveHouse(): void {
  using steps = new DisposableStack();
  steps.defer(() => console.log('door locked'));
  steps.defer(() => {
    throw new Error('window stuck');
  });
  steps.defer(() => console.log('oven off'));
}

try {
  leaveHouse();
} catch (error) {
  console.log(String(error));
}
