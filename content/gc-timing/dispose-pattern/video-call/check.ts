import { check, expect, fails, succeeds } from 'lab/check';

const newestFirst = ['speaker', 'camera', 'microphone'] as const;

async function startCall() {
  const { stopped } = await import('./device.ts');
  const { Call } = await import('./call.ts');
  const call = new Call();
  return { call, stopped, hangUp: () => call[Symbol.dispose]() };
}

check('hanging up twice stops each device once, newest first', async () => {
  const { stopped, hangUp } = await startCall();
  await succeeds(hangUp);
  await succeeds(hangUp);
  expect(stopped).toEqual(newestFirst);
});

check('whichever device throws, all are stopped once', async () => {
  for (const name of newestFirst) {
    const { call, stopped, hangUp } = await startCall();
    stopped.length = 0;
    call[name].unplugged = true;
    await fails(hangUp);
    expect(stopped).toEqual(newestFirst);
    await succeeds(hangUp);
    expect(stopped).toEqual(newestFirst);
  }
});

check('the error reaches the caller', async () => {
  const { call, hangUp } = await startCall();
  call.camera.unplugged = true;
  const error = await fails(hangUp);
  const cause = error instanceof AggregateError ? error.errors[0] : error;
  expect(String(cause)).toContain('the camera is unplugged');
});
