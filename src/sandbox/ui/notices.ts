import { button, element, type Child } from '../../dom/element.ts';
import { bytesSoFar, explainFailure, type Failure } from '../../reader/download.ts';
import { reload } from '../../reader/release.ts';

const PROGRESS_EVERY_MS = 2000;

interface Action {
  label: string;
  act: () => void;
}

export interface Notice {
  text: string | Child[];
  tone?: 'info' | 'problem';
  actions?: Action[];
}

interface Shown {
  root: HTMLElement;
  words: HTMLElement;
  actions: Action[];
}

function haveSameButtons(some: Action[], others: Action[]): boolean {
  const labels = (actions: Action[]): string => actions.map(({ label }) => label).join('\n');
  return some.length > 0 && labels(some) === labels(others);
}

/** Messages from the site, as opposed to the program. A topic shows one message at a time. */
export class Notices {
  readonly #region: HTMLElement;
  readonly #refuge: HTMLElement;
  readonly #shown = new Map<string, Shown>();
  readonly #main: Notices;
  /** How to repeat each attempt that has failed, by its name. */
  readonly #retries = new Map<string, () => unknown>();
  #timesRetried = 0;

  /** `refuge` takes the focus from a notice that goes. A new release is announced once, in `main`. */
  constructor(region: HTMLElement, refuge: HTMLElement, main?: Notices) {
    this.#refuge = refuge;
    this.#region = region;
    this.#main = main ?? this;
  }

  show(topic: string, { text, tone = 'info', actions = [] }: Notice): void {
    const words = element('p', {}, ...[text].flat());
    const earlier = this.#shown.get(topic);
    // Failures come in bursts. A button that was drawn anew would lose the focus, or a press under way.
    if (earlier?.root.isConnected && haveSameButtons(earlier.actions, actions)) {
      if (earlier.words.contains(document.activeElement)) this.#refuge.focus();
      earlier.words.replaceWith(words);
      earlier.root.dataset.tone = tone;
      Object.assign(earlier, { words, actions });
      return;
    }
    this.clear(topic);
    const buttons = actions.map(({ label }, index) =>
      button(label, () => {
        this.clear(topic);
        shown.actions[index]?.act();
      }),
    );
    const root = element('div', { class: 'lab-notice', 'data-tone': tone }, words, ...buttons);
    const shown = { root, words, actions };
    this.#shown.set(topic, shown);
    this.#region.append(root);
  }

  /** Clears `topic`, and any named `topic/…`. */
  clear(topic: string): void {
    for (const [name, { root }] of this.#shown) {
      if (name !== topic && !name.startsWith(`${topic}/`)) continue;
      if (root.contains(document.activeElement)) this.#refuge.focus();
      root.remove();
      this.#shown.delete(name);
    }
  }

  /**
   * Does work that needs downloads, and shows their progress. If it fails, gives nothing, says why and
   * offers `retry`. `what` names the work as a sentence would begin: "The stepper".
   */
  async attempt<Value>(
    what: string,
    work: () => Promise<Value>,
    retry = (): unknown => this.attempt(what, work),
  ): Promise<Value | undefined> {
    this.#retries.delete(what);
    const endProgress = this.showProgress(what);
    const timesRetried = this.#timesRetried;
    try {
      const value = await work();
      if (this.#retries.size === 0) this.clear('download');
      return value;
    } catch (error) {
      // The reader asked for a retry while this was still failing, and should not have to ask twice.
      if (timesRetried !== this.#timesRetried) return void setTimeout(retry);
      this.#retries.set(what, retry);
      // When the network goes, much fails at once. One notice stands for it all.
      const failure = explainFailure(error, this.#retries.size === 1 ? what : undefined);
      this.showFailure('download', failure, () => this.retry());
      return undefined;
    } finally {
      endProgress();
    }
  }

  /** Repeats the attempts that have failed. */
  retry(): void {
    this.#timesRetried++;
    for (const retry of [...this.#retries.values()]) retry();
  }

  showFailure(
    topic: string,
    { problem: text = '', cause }: Partial<Failure>,
    act: () => void,
  ): void {
    if (cause === 'release')
      this.#main.show('updated', { text, actions: [{ label: 'Reload', act: reload }] });
    else this.show(topic, { text, tone: 'problem', actions: [{ label: 'Try again', act }] });
  }

  /** While downloads take long, says how much has come. Returns what ends that. */
  showProgress(what: string): () => void {
    const topic = `progress/${what}`;
    // A screen reader announces the notice, and not each new figure.
    const amount = element('span', { 'aria-live': 'off' });
    const timer = setInterval(() => {
      const bytes = bytesSoFar();
      if (bytes === undefined) return this.clear(topic);
      amount.textContent = `${Math.ceil(bytes / 1000).toLocaleString('en')} KB so far.`;
      if (!this.#shown.has(topic))
        this.show(topic, { text: [`${what} is still downloading: `, amount] });
    }, PROGRESS_EVERY_MS);
    return () => {
      clearInterval(timer);
      this.clear(topic);
    };
  }
}
