import { setTimeout as delay } from 'node:timers/promises';
import { playgroundUrl } from './built-site.ts';

/** Catches hangs only. */
const PATIENCE_MS = 90_000;

/** Runs inside the page, so it can use nothing else from this file. */
function insidePage(id) {
  const sandbox = document.querySelector(`lab-sandbox[id="${id}"]`);
  const all = (selector) => [...sandbox.querySelectorAll(selector)];
  const shown = (selector) => all(selector).filter((part) => part.checkVisibility());
  const text = (selector) =>
    shown(selector)
      .map((part) => part.innerText.replaceAll('\u00a0', ' '))
      .join('\n')
      .trim();
  const hasEnded = () => /done|failed|stopped/.test(sandbox.dataset.state);
  const lines = () => [...sandbox.querySelector('[role=log]').children].map((l) => l.textContent);
  const control = (name) =>
    shown('button').find(
      (one) => (one.getAttribute('aria-label') ?? one.textContent).trim() === name,
    );

  function press(name) {
    const button = control(name);
    if (!button || button.disabled) throw new Error(`${name} cannot be pressed in ${id}.`);
    button.click();
  }

  // Polling from outside would compete with the run for the processor.
  async function until(holds) {
    while (!holds()) await new Promise((resolve) => setTimeout(resolve, 20));
  }

  const sees = () => ({
    state: sandbox.dataset.state,
    verdict: sandbox.dataset.verdict ?? null,
    lines: lines(),
    status: text('[role=status]'),
    details: all('.lab-notices, .lab-verdict')
      .map((part) => part.textContent)
      .join('\n'),
    recording: text('.lab-recorded'),
    editor: text('.lab-editor'),
    monaco: shown('.lab-editor .monaco-editor').length > 0,
    typeErrors: shown('.squiggly-error').length,
  });

  return {
    sees,
    control,
    press,
    shows: (name) => Boolean(control(name)),
    linesAtEnd: () => until(hasEnded).then(lines),

    async run(tab) {
      await customElements.whenDefined('lab-sandbox');
      if (tab) sandbox.querySelector(`[data-tab="${tab}"]`).click();
      await new Promise((resolve) => {
        new MutationObserver((_changes, observer) => {
          if (!hasEnded()) return;
          observer.disconnect();
          requestAnimationFrame(resolve);
        }).observe(sandbox, { attributeFilter: ['data-state'] });
        press('Run');
      });
      return sees();
    },

    openTab(name) {
      const [tab] = shown(`[data-tab="${name}"]`);
      if (!tab || tab.disabled) throw new Error(`The tab ${name} cannot be pressed in ${id}.`);
      tab.click();
    },

    runShownTab(name) {
      this.openTab(name);
      return this.run();
    },

    async stepToEnd() {
      press('Step through');
      await until(() => sandbox.dataset.steps || sandbox.querySelector('[data-tone=problem]'));
      const end = new KeyboardEvent('keydown', { key: 'End', bubbles: true });
      document.activeElement.dispatchEvent(end);
      return sees();
    },

    async diagnose() {
      await until(() => !sandbox.dataset.findings);
      press('Diagnose');
      await until(() => sandbox.dataset.findings || sandbox.querySelector('[data-tone=problem]'));
      if (!sandbox.dataset.findings) throw new Error(sees().status);
      const words = (item) =>
        [...item.querySelectorAll('p')].map((one) => one.textContent).join(' ');
      return {
        findings: all('[aria-label=Findings] > li').map(words),
        text: text('.lab-findings'),
      };
    },

    async code() {
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
      const panel = sandbox.querySelector('.lab-panel[data-active]');
      const drawn = [...panel.querySelectorAll('.view-line')]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll('\u00a0', ' '));
      if (drawn.length > 0) return drawn.join('\n');
      const published = panel.querySelector('.lab-file[data-active] code');
      return panel.querySelector('textarea')?.value ?? published.textContent;
    },

    write([file, source]) {
      press(file);
      if (control('Edit')) press('Edit');
      const [textarea] = shown('.lab-editor textarea');
      textarea.focus();
      textarea.select();
      if (!document.execCommand('insertText', false, source)) throw new Error('It is read-only.');
    },

    paste(source) {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', source);
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
  };
}

// It takes one argument, which is all that Playwright's `evaluate` passes.
const callInsidePage = new Function(
  '[id, method, argument]',
  `return (${insidePage})(id)[method](argument);`,
);

/** A page that is loading may fail to answer, so an error counts only once the time is up. */
async function waitFor(what, holds) {
  let cause;
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await delay(50)) {
    if (await holds().catch((error) => void (cause = error))) return;
  }
  throw new Error(`Waited in vain for ${what}.`, { cause });
}

/**
 * Uses one sandbox as a reader does, in any engine. Running and reading need only `page.evaluate`,
 * so a page of Playwright or Puppeteer will do as it is. `press` and `edit` also need the real
 * `click` and `type` that `puppeteer-page.ts` and `webkit.ts` supply.
 */
export class SandboxDriver {
  constructor(page, id) {
    this.page = page;
    this.id = id;
  }

  static async open(page, url, id = url.split('#')[1]) {
    await page.goto('about:blank');
    await page.goto(url);
    return new SandboxDriver(page, id).ready();
  }

  static async playground(page, site, files) {
    const driver = await SandboxDriver.open(page, site.origin + playgroundUrl(files), 'playground');
    await waitFor('the editor', () => page.evaluate(() => !!document.querySelector('.lab-editor')));
    return driver;
  }

  /** As `playground`, but stays on that page if it is open, so that the compiler loads once. */
  static async followLink(page, site, files) {
    const stayed = await page.evaluate(
      (url) => {
        const [address] = url.split('#');
        if (!location.href.startsWith(address) || location.href === url) return false;
        return new Promise((resolve) => {
          addEventListener('hashchange', () => resolve(true), { once: true });
          location.href = url;
        });
      },
      site.origin + playgroundUrl(files),
    );
    if (stayed) return new SandboxDriver(page, 'playground');
    return SandboxDriver.playground(page, site, files);
  }

  #call(method, argument = '') {
    return this.page.evaluate(callInsidePage, [this.id, method, argument]);
  }

  /** A linked exercise has no sandbox until the page has read its link. */
  async ready() {
    const isThere = () => Boolean(document.querySelector('lab-sandbox:defined'));
    await waitFor('a sandbox', () => this.page.evaluate(isThere));
    return this;
  }

  /** Waits for the reload that `act` brings about. */
  async reloadedBy(act) {
    await this.page.evaluate(() => (window.beforeReload = true));
    await act();
    const loaded = () => !window.beforeReload && document.readyState === 'complete';
    await waitFor('a reload', () => this.page.evaluate(loaded));
    await this.ready();
  }

  /** What the sandbox shows now. */
  sees() {
    return this.#call('sees');
  }

  /** The text of the open file, as drawn. Monaco draws only the lines in view. */
  code() {
    return this.#call('code');
  }

  /** Really clicks the button or tab of this name, once it shows. */
  async press(name) {
    await waitFor(`the button ${name}`, () => this.#call('shows', name));
    await this.page.click(callInsidePage, [this.id, 'control', name]);
  }

  /** Far quicker than a real click. The button must be in view and enabled. */
  pressInside(name) {
    return this.#call('press', name);
  }

  /** The same for a tab, by its name in the markup, such as `fix`. */
  openTab(name) {
    return this.#call('openTab', name);
  }

  /** Presses Run from inside the page, on this tab if one is given. Gives what shows at the end. */
  run(tab) {
    return this.#call('run', tab);
  }

  /** `openTab` and `run` in one, which saves the page from drawing a frame between them. */
  runShownTab(name) {
    return this.#call('runShownTab', name);
  }

  /** Waits for the end of a run that has been started, and gives the text of each console call. */
  linesAtEnd() {
    return this.#call('linesAtEnd');
  }

  /** Presses Step through, goes to the last step, and gives what shows there. */
  stepToEnd() {
    return this.#call('stepToEnd');
  }

  /** Presses Diagnose on code that has no findings yet, and gives the words of each, and of the whole report. */
  diagnose() {
    return this.#call('diagnose');
  }

  /** Opens the editor, waits for Monaco, and types at the top of the file. */
  async edit(text) {
    await this.press('Edit');
    await waitFor('Monaco', async () => (await this.sees()).monaco);
    await this.page.type(text);
  }

  /** Opens a file in the plain editor, and types over its text. All is done from inside the page. */
  write(file, source) {
    return this.#call('write', [file, source]);
  }

  /** Pastes into the editor that has the focus. Monaco would close typed brackets twice. */
  paste(source) {
    return this.#call('paste', source);
  }
}
