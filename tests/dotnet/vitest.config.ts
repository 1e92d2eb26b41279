import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Apart from the unit tests, because `npm test` must not need .NET.
  test: { include: ['tests/dotnet/*.test.ts'], testTimeout: 300_000 },
});
