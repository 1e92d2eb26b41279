// The recipe in docs/hosting.md, on real nginx, behind an HTTPS proxy as that page recommends.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { get as httpsGet } from 'node:https';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { SITE_HEADERS } from '../../src/offline/site-headers.ts';
import { LESSONS, SITE, THREADS } from '../engines/fixture.ts';
import { findNginx } from '../support/find-browser.ts';
import { underCourse } from '../support/fixture-builds.ts';
import { freePort, untilListening } from '../support/free-port.ts';
import { recipe } from '../support/hosting-docs.ts';
import { chromiumOptions } from '../support/launch-options.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';

const [lesson] = LESSONS;

function configuration(nginx, root, base, [inner, outer]) {
  const mainFile = /--conf-path=(\S+)/.exec(execFileSync('sh', ['-c', '"$0" -V 2>&1', nginx]))[1];
  const site = recipe('nginx')
    .replace('listen 8080', `listen 127.0.0.1:${inner}`)
    .replace('/srv/lifecycle-lab', join(root, 'site'))
    .replace('/404.html', `${base}404.html`);
  return `daemon off; pid nginx.pid; error_log stderr; events {}
    http {
      include ${dirname(mainFile)}/mime.types;
      access_log off;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`).join(' ')}
      ${site}
      server {
        listen 127.0.0.1:${outer} ssl;
        ssl_certificate cert.pem; ssl_certificate_key key.pem;
        location / {
          proxy_pass http://127.0.0.1:${inner};
          proxy_http_version 1.0; proxy_redirect off;
          proxy_set_header Host $host; proxy_set_header Via "1.1 proxy";
        }
      }
    }`;
}

describe.each([
  ['/', SITE],
  ['/course/', await underCourse()],
])('with the site at %s', (base, built) => {
  const asset = /\/(_astro\/[^"]+\.css)/.exec(readFileSync(join(built, 'index.html'), 'utf8'))[1];
  let root, server, origin;

  beforeAll(async () => {
    const nginx = findNginx();
    root = mkdtempSync(join(tmpdir(), 'nginx-'));
    // Started as root, nginx reads files as nobody.
    chmodSync(root, 0o755);
    mkdirSync(join(root, 'site'));
    cpSync(built, join(root, 'site', base), { recursive: true });
    const certificate =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem';
    execFileSync('openssl', certificate.split(' '), { cwd: root, stdio: 'pipe' });
    const ports = [await freePort(), await freePort()];
    writeFileSync(join(root, 'nginx.conf'), configuration(nginx, root, base, ports));
    server = spawn(nginx, ['-p', root, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
    await untilListening(server, ports[1]);
    origin = `https://127.0.0.1:${ports[1]}`;
  });

  afterAll(async () => {
    if (server?.kill()) await once(server, 'exit');
    rmSync(root, { recursive: true, force: true });
  });

  async function get(path) {
    const options = { rejectUnauthorized: false, headers: { 'Accept-Encoding': 'gzip' } };
    const [response] = await once(httpsGet(origin + base + path, options), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }

  test.each(['index.html', 'offline-worker.js', 'catalog.json', asset])(
    '%s is compressed',
    async (path) => {
      const { headers, body } = await get(path);
      expect(headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'Accept-Encoding' });
      expect(gunzipSync(body).equals(readFileSync(join(built, path)))).toBe(true);
    },
  );

  test('a missing slash redirects to the address that the reader used', async () => {
    const path = lesson.url.slice(1, -1);
    const { headers } = await get(`${path}?tab=fix`);
    expect(new URL(headers.location, origin).href).toBe(`${origin}${base}${path}/?tab=fix`);
  });

  test('each path has the headers that the site’s own server sends', async () => {
    for (const path of ['', asset, lesson.samples[0].embedUrl.slice(1)]) {
      const expected = Object.entries(SITE_HEADERS)
        .filter(([prefix]) => path.startsWith(prefix))
        .flatMap(([, headers]) => Object.entries(headers))
        .map(([name, value]) => [name.toLowerCase(), value]);
      expect((await get(path)).headers, path).toMatchObject(Object.fromEntries(expected));
    }
    expect((await get('')).headers['cache-control']).toBe('no-cache');
  });

  test('an unknown address gets the site’s own page, which is never cached for good', async () => {
    const { status, headers, body } = await get('_astro/gone.js');
    expect([status, headers['cache-control']]).toEqual([404, undefined]);
    expect(gunzipSync(body).equals(readFileSync(join(built, '404.html')))).toBe(true);
  });

  test('a sample with threads gives its verdict', async () => {
    const browser = await chromium.launch(chromiumOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    const { url } = THREADS;
    await page.goto(origin + base + url.slice(1));
    expect(await new SandboxDriver(page, url.split('#')[1]).run()).toMatchObject({
      verdict: 'fail',
    });
  });
});
