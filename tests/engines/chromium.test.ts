import { describe } from 'vitest';
import { testCourseOffline } from '../course/in-every-engine.ts';
import { chromiumOptions } from '../support/launch-options.ts';
import { launchWithPuppeteer } from '../support/puppeteer-page.ts';
import { useEngine } from './hosts.ts';
import { testFullDisk } from './offline.ts';
import { testEngine } from './suite.ts';

const launch = () => launchWithPuppeteer(chromiumOptions());

// `npm test` has already run every sample and case in Chromium.
testEngine(launch, { sweep: false, threadsInEmbeds: true });

describe('the offline copy of the course', () => testCourseOffline(useEngine(launch)));

describe('with little room', () => {
  testFullDisk(useEngine(launch), ({ page, site: { origin } }) =>
    page.devTools('Storage.overrideQuotaForOrigin', { origin, quotaSize: 10_000_000 }),
  );
});
