import { expect } from 'vitest';

/** Waits for something to come true. The limit catches hangs only. */
export const eventually = (read) => expect.poll(read, { timeout: 90_000, interval: 150 });
