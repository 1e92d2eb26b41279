import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The timeout catches hangs only; speed is measured by `npm run bench`.
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
