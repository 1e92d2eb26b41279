import { eventually } from './eventually.ts';

function findButton(name) {
  return [...document.querySelectorAll('main button')].find(
    (button) => button.textContent.trim() === name && button.checkVisibility(),
  );
}

/** The offline section of `/my-work/`, in any engine. */
export class OfflinePage {
  constructor(page) {
    this.page = page;
  }

  static async open({ page, site }, base = '/') {
    await page.goto(`${site.origin}${base}my-work/`);
    // The buttons move down when the list above them is drawn.
    await eventually(() => page.evaluate(() => !!document.querySelector('.lab-work-list *'))).toBe(
      true,
    );
    return new OfflinePage(page);
  }

  sees() {
    return this.page.evaluate(() => ({
      offline: document.documentElement.dataset.offline ?? null,
      status: document.querySelector('.lab-offline [role=status]').textContent,
      progress: document.querySelector('.lab-offline progress').value,
    }));
  }

  says(words) {
    return eventually(async () => (await this.sees()).status).toMatch(words);
  }

  async press(name) {
    const shows = new Function('name', `return !!(${findButton})(name);`);
    await eventually(() => this.page.evaluate(shows, name)).toBe(true);
    await this.page.click(findButton, name);
  }

  async save() {
    await this.press('Save for offline use');
    await eventually(() => this.sees()).toMatchObject({ offline: 'ready' });
  }

  /** Looks for a new release, as a browser does on each visit. Gives how its download ended. */
  update() {
    return this.page.evaluate(async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      await registration.update();
      const worker = registration.installing;
      while (worker && !/activated|redundant/.test(worker.state)) {
        await new Promise((resolve) => (worker.onstatechange = resolve));
      }
      return worker?.state;
    });
  }

  /**
   * Waits for a new release to take over this page, once `allow` lets it come. The browser's own look
   * after a visit may bring it before ours does, so only the outcome is watched.
   */
  async updatedAfter(allow) {
    await this.page.evaluate(() => void (window.oldWorker = navigator.serviceWorker.controller));
    allow();
    await this.update();
    const newWorker = () => {
      const { controller } = navigator.serviceWorker;
      return controller !== window.oldWorker && controller?.state;
    };
    await eventually(() => this.page.evaluate(newWorker)).toBe('activated');
  }
}
