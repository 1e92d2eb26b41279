import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tests/contract/hosted.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
