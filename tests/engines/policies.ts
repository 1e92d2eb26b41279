import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { recipe } from '../support/hosting-docs.ts';
import { DEMO, SITE } from './fixture.ts';
import { testContainment } from './guards.ts';
import { useSite } from './hosts.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { expectSearchToFind } from './work.ts';

const documented = recipe('csp');
const usePolicy = (engine, policy, header = 'Content-Security-Policy') =>
  useSite(engine, { headers: { [header]: policy } });
const openDemo = ({ page, site }) =>
  SandboxDriver.open(page, `${site.origin}${DEMO.lesson}#${DEMO.id}`);

function inlineScriptHashes() {
  const page = parseDocument(readFileSync(`${SITE}${DEMO.lesson}index.html`, 'utf8'));
  return DomUtils.getElementsByTagName('script', page)
    .map((script) => createHash('sha256').update(DomUtils.textContent(script)).digest('base64'))
    .map((hash) => `'sha256-${hash}'`)
    .join(' ');
}

/** The site on hosts that send a Content-Security-Policy. */
export function testPolicies(engine) {
  describe('the documented policy', () => {
    const given = usePolicy(engine, documented);
    test('lets a reader run, edit and search, and refuses nothing', async () => {
      const sandbox = await openDemo(given);
      await given.page.evaluate(() => {
        window.refused = [];
        addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
          window.refused.push(`${effectiveDirective} ${blockedURI}`),
        );
      });
      await sandbox.edit('console.log(1 + 1);');
      expect((await sandbox.run()).lines[0]).toBe('2');

      await expectSearchToFind(given.page, 'singleton');
      expect(await given.page.evaluate(() => window.refused)).toEqual([]);
    });
  });

  describe('a policy that only reports', () => {
    const given = usePolicy(engine, "default-src 'self'", 'Content-Security-Policy-Report-Only');
    test('is no failure', async () => {
      expect(await (await openDemo(given)).run()).toMatchObject({ verdict: 'fail' });
    });
  });

  // Every engine then falls back to data: workers, which must be as closed in as the usual ones.
  describe('a policy with data: and no blob:', () => {
    testContainment(usePolicy(engine, "script-src 'self' 'unsafe-inline' data:"));
  });

  describe.each([
    ['no inline scripts', "script-src 'self' blob: data:"],
    ['no local workers', "default-src 'self' 'unsafe-inline'"],
    ['workers, but no local scripts', "script-src 'self' 'unsafe-inline'; worker-src blob: data:"],
    [
      'no inline scripts but the page’s own',
      `script-src 'self' blob: data: ${inlineScriptHashes()}`,
    ],
  ])('a policy with %s', (_name, policy) => {
    const given = usePolicy(engine, policy);
    test('is named as the cause, with no verdict and the recording in view', async () => {
      const sandbox = await openDemo(given);
      for (let round = 0; round < 2; round++) {
        expect(await sandbox.run()).toMatchObject({
          status: expect.stringMatching(
            /^This site's Content-Security-Policy .* blocks the runner/,
          ),
          state: 'failed',
          verdict: null,
          lines: [],
          recording: expect.stringContaining('holding is worth NaN'),
        });
      }
    });
  });
}
