import { defineConfig } from '@playwright/test';
import { findHeadlessShell } from './tests/support/find-browser.ts';
import { chromiumOptions } from './tests/support/launch-options.ts';

// These run apart from `npm test`, to keep it short. Any other file is part of it.
const accessibility = ['accessibility.spec.ts', 'screen-reader.spec.ts'];
const features = [
  'bad-input',
  'cases',
  'class-materials',
  'classroom',
  'diagnose',
  'downloads',
  'editor',
  'embeds',
  'heap',
  'tracing',
  'instructors',
  'keeping-work',
  'more',
  'my-work',
  'older-browsers',
  'offline',
  'playground',
  'projects',
  'quizzes',
  'real-code',
  'revising',
  'saved-edits',
  'saved-work',
  'search',
  'slides',
  'stepping-in-view',
  'touch-editor',
  'twins',
  'webcontainer',
  'workbench',
].map((name) => `${name}.spec.ts`);

const core = { testIgnore: [...accessibility, ...features], metadata: { checksFixes: true } };
/** All three projects together, with one visit to each lesson. */
const everything = { metadata: { checksFixes: true, checksAccessibility: true } };

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  // `metadata` tells tests/course/lessons.spec.ts what to check on its visit to each lesson.
  projects: [
    { name: 'core', ...(process.env.BROWSER_TESTS === 'all' ? everything : core), default: false },
    { name: 'features', testMatch: features, default: false },
    {
      name: 'accessibility',
      testMatch: [...accessibility, 'lessons.spec.ts'],
      metadata: { checksAccessibility: true },
      default: false,
    },
    { name: 'all', ...everything },
  ],
  fullyParallel: true,
  // One more than two cores, since several tests spend most of their time waiting for a limit.
  workers: 3,
  forbidOnly: true,
  reporter: 'list',
  // These catch hangs only; speed is measured by `npm run bench`.
  timeout: 180_000,
  expect: { timeout: 40_000 },
  use: { launchOptions: chromiumOptions(findHeadlessShell()), actionTimeout: 40_000 },
});
