import { check, expect } from 'lab/check';
import { app } from './main.ts';

async function replyTo(path: string): Promise<string> {
  const { status, text } = await app.send(`POST ${path}`);
  return `${status} ${text || '(no body)'}`;
}

check('a working bike unlocks', async () => {
  expect(await replyTo('/park/unlock/8')).toBe('200 Bike 8 is unlocked');
});

check('a reserved bike is refused, with the reason', async () => {
  expect(await replyTo('/park/unlock/2')).toBe('409 This bike is reserved');
});

check('a closed station is refused, with the reason', async () => {
  expect(await replyTo('/harbour/unlock/8')).toBe('409 This station is closed');
});

check('a broken lock is a failure, without its details', async () => {
  expect(await replyTo('/park/unlock/3')).toBe('500 Something went wrong');
});

check('so is an error in the opening hours', async () => {
  expect(await replyTo('/airport/unlock/8')).toBe('500 Something went wrong');
});
