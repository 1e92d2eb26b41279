import { findChromium, findFirefox } from './find-browser.ts';

/** For Playwright or Puppeteer. Every host but loopback is blocked. */
export function chromiumOptions(executablePath = findChromium()) {
  return {
    executablePath,
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--no-proxy-server',
      // Each new window would otherwise spend a second on an address bar that nobody sees.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

/** For Puppeteer, since Playwright drives only its own build of Firefox. */
export function firefoxOptions() {
  return {
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.connectivity-service.enabled': false,
      'network.captive-portal-service.enabled': false,
      // Headless Firefox otherwise reports no pointer at all.
      'ui.primaryPointerCapabilities': 6,
    },
  };
}
