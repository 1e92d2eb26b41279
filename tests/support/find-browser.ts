import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path)) throw new Error(`${name} is ${path}, which does not exist.`);
  return path || undefined;
}

function installFromDebian(...names) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update'], options);
  execFileSync('apt-get', ['install', '-y', '--no-install-recommends', ...names], options);
  return true;
}

/** The path of Chrome or Chromium, which is installed if there is none. */
export function findChromium() {
  const find = () =>
    fromSetting('CHROME_PATH') ??
    onPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']) ??
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      chromium.executablePath(),
    ].find(existsSync);

  // As a pattern, since an older Debian has no headless shell.
  if (!find() && !installFromDebian('^chromium(-headless-shell)?$')) {
    const cli = 'node_modules/@playwright/test/cli.js';
    execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], {
      stdio: 'inherit',
    });
  }
  return find() ?? missing('Chrome or Chromium', 'CHROME_PATH');
}

/** Chromium without its windows and menus, which spares a quarter of a test's time. Or else the whole browser. */
export function findHeadlessShell() {
  const whole = findChromium();
  if (fromSetting('CHROME_PATH')) return whole;
  return onPath(['chromium-headless-shell', 'chrome-headless-shell']) ?? whole;
}

export function findFirefox() {
  const find = () =>
    fromSetting('FIREFOX_PATH') ??
    onPath(['firefox-esr', 'firefox']) ??
    [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ].find(existsSync);
  if (!find()) installFromDebian('firefox-esr');
  return find() ?? missing('Firefox', 'FIREFOX_PATH');
}

/** WebKitGTK's WebDriver server, and the X server that it needs in place of a headless mode. */
export function findWebKit() {
  const driver = () => fromSetting('WEBKIT_DRIVER_PATH') ?? onPath(['WebKitWebDriver']);
  const xvfb = () => fromSetting('XVFB_PATH') ?? onPath(['Xvfb']);
  if (!driver() || !xvfb()) installFromDebian('webkit2gtk-driver', 'xvfb');
  return {
    driver: driver() ?? missing('WebKitWebDriver', 'WEBKIT_DRIVER_PATH'),
    xvfb: xvfb() ?? missing('Xvfb', 'XVFB_PATH'),
  };
}

export function findNginx() {
  const find = () =>
    fromSetting('NGINX_PATH') ?? onPath(['nginx']) ?? ['/usr/sbin/nginx'].find(existsSync);
  if (!find()) installFromDebian('nginx', 'openssl');
  return find() ?? missing('nginx', 'NGINX_PATH');
}

function missing(browser, setting) {
  throw new Error(`These tests need ${browser}. Install it, or set ${setting} to its path.`);
}
