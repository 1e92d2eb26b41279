import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/tracing/*.test.ts'],
    maxWorkers: '100%',
    // These catch hangs only; speed is measured by `npm run bench`.
    testTimeout: 180_000,
  },
});
