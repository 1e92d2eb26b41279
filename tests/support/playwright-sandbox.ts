import { expect } from '@playwright/test';
import { SandboxDriver } from './sandbox-driver.ts';

/** The sandbox's driver, with Playwright's locators. `page` may be a frame's locator. */
export class Sandbox {
  constructor(page, id) {
    this.page = page;
    this.root = page.locator(`lab-sandbox[id="${id}"]`);
    this.lines = this.root.getByRole('log').locator('> *');
    this.notices = this.root.locator('.lab-notices');
    this.verdict = this.root.locator('.lab-verdict');
    this.panel = this.root.locator('.lab-panel[data-active]');
    this.monaco = this.panel.locator('.monaco-editor .view-lines');
    // A frame's locator cannot evaluate, so its sandbox does, which is slower.
    const evaluate = (fn, value) => this.root.evaluate(`(${fn})(${JSON.stringify(value)})`);
    this.driver = new SandboxDriver(page.evaluate ? page : { evaluate }, id);
  }

  button(name) {
    return this.root.getByRole('button', { name, exact: true });
  }

  tab(name) {
    return this.root.getByRole('tab', { name, exact: true });
  }

  pressRun() {
    return this.button('Run').click();
  }

  /** Really clicks Run, waits for the end, and gives the text of each console call. */
  async run() {
    await this.pressRun();
    return this.driver.linesAtEnd();
  }

  code() {
    return this.driver.code();
  }

  /** Puts the focus in the editor, pressing Edit if there is none yet. */
  async edit() {
    await expect(this.root.getByRole('tablist', { name: 'Files' })).toBeVisible();
    if (await this.button('Edit').isVisible()) await this.button('Edit').click();
    else await this.panel.locator('.lab-editor').getByRole('textbox').focus();
  }

  /** Replaces the open file's text. */
  async write(source) {
    await this.edit();
    await this.page.keyboard.press('ControlOrMeta+a');
    if ((await this.monaco.count()) > 0) await this.driver.paste(source);
    else await this.page.keyboard.insertText(source);
  }

  async addFile(name) {
    await this.edit();
    await this.button('Add file').click();
    await this.root.getByRole('textbox', { name: 'New file name' }).fill(name);
    await this.page.keyboard.press('Enter');
  }
}
