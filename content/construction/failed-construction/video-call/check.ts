import { check, expect, fails, succeeds } from 'lab/check';
import { Devices } from './devices.ts';
import { activeCalls, startCall } from './main.ts';

for (const kind of ['microphone', 'camera'] as const) {
  check(`a denied ${kind} is reported, and no device stays on`, async () => {
    const devices = new Devices(kind);
    const error = await fails(() => startCall(devices));
    expect(String(error)).toContain(`${kind} denied`);
    expect([...devices.on]).toEqual([]);
  });
}

check('a call that failed to start is not listed', async () => {
  activeCalls.clear();
  await fails(() => startCall(new Devices('microphone')));
  await fails(() => startCall(new Devices('camera')));
  expect(activeCalls.size).toBe(0);
});

check('a good call is live and listed until it is hung up', async () => {
  activeCalls.clear();
  const devices = new Devices();
  const call = await succeeds(() => startCall(devices));
  expect([...devices.on].sort()).toEqual(['camera', 'microphone']);
  expect(activeCalls.size).toBe(1);

  call.hangUp();
  expect([...devices.on]).toEqual([]);
  expect(activeCalls.size).toBe(0);
});
