import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** One more than the cores, since many tests wait for a timer or another process. */
const WORKERS = availableParallelism() + 1;
const MINUTE = 60_000;
/** These unit tests start a process or a thread for each case, which makes them the slow ones. */
const PROGRAM_FOLDERS = 'tests/unit/{authoring,compiler,construction,lab,mvc,runtime}/**';

/** Files share a process, so TypeScript is loaded and the kits are compiled once. None may mock a module. */
const SHARING = { isolate: false, maxWorkers: WORKERS };

/** Time limits catch hangs only; speed is measured by `npm run bench`. */
function project(name: string, include: string, options = {}) {
  const limits = { testTimeout: 3 * MINUTE, hookTimeout: 5 * MINUTE };
  return { test: { name, include: [include], maxWorkers: '100%', ...limits, ...options } };
}

// docs/testing.md says what each project holds, and which command runs it.
export default defineConfig({
  test: {
    projects: [
      // These two need no browser, no build, no .NET and no further packages.
      project('quick', 'tests/{unit,course}/**/*.test.ts', {
        exclude: ['**/*.browser.test.ts', 'tests/course/{heap,stalls,tracing}/**', PROGRAM_FOLDERS],
        maxWorkers: WORKERS,
      }),
      project('programs', `${PROGRAM_FOLDERS}/*.test.ts`, {
        exclude: ['**/*.browser.test.ts'],
        ...SHARING,
      }),
      project('worker', 'tests/unit/**/*.browser.test.ts', SHARING),
      project('container', 'tests/contract/stand-in.test.ts'),
      project('edited', 'tests/course/*.browser.test.ts'),
      project('tracing', 'tests/{,course/}tracing/*.test.ts'),
      project('stalls', 'tests/course/stalls/*.test.ts'),
      project('chromium', 'tests/engines/chromium.test.ts'),
      project('firefox', 'tests/engines/firefox.test.ts'),
      project('webkit', 'tests/engines/webkit.test.ts'),
      project('hosting', 'tests/hosting/*.test.ts'),
      project('heap', 'tests/{,course/}heap/*.test.ts', { testTimeout: 5 * MINUTE }),
      project('dotnet', 'tests/dotnet/*.test.ts', { testTimeout: 5 * MINUTE }),
      project('frameworks', 'tests/frameworks/*.test.ts', { testTimeout: 5 * MINUTE }),
      project('install', 'tests/install/*.test.ts', {
        testTimeout: 15 * MINUTE,
        hookTimeout: 15 * MINUTE,
      }),
      // This one reaches StackBlitz's service, so a bare `vitest` must leave it out.
      ...(process.argv.join(' ').includes('--project webcontainer')
        ? [project('webcontainer', 'tests/contract/hosted.test.ts')]
        : []),
    ],
  },
});
