import type { LinkedCode } from '../../reader/code-link.ts';
import { PLAYGROUND } from '../../reader/drafts.ts';
import { LIMITS } from '../../runtime/limits.ts';
import { CodeTab } from './code-tab.ts';
import { Listeners } from './listeners.ts';
import type { RunState } from './run.ts';
import type { Services } from './services.ts';
import type { PublishedCode } from './workspace.ts';

/** A sandbox as the page publishes it. */
export interface SandboxDescription {
  kind: 'demo' | 'challenge' | 'playground';
  /** `chapter/lesson/id`. The playground has none. */
  sample?: string;
  /** What edits and progress are saved under: the sample, or an exercise that came in a link. */
  workPath?: string;
  check?: string;
  compiledUrl?: string;
  /** Unedited, it needs no environment. */
  isPlain?: boolean;
  /** The first has code. One without, such as C#, is only read. */
  tabs: TabDescription[];
}

export interface TabDescription {
  name: string;
  code?: PublishedCode;
  /** Only for a framework's twin, which has no check: where it can be had compiled. */
  twinUrl?: string;
}

/** All the state of one sandbox. It knows nothing of the DOM. */
export class SandboxModel {
  readonly description: SandboxDescription;
  readonly codeTabs: CodeTab[] = [];
  /** The reader's own tab: Pitfall, or a challenge's "Your code". */
  readonly firstTab: CodeTab;
  /** Hears of every change, in any tab. */
  readonly changes = new Listeners();
  /** Hears of each link once its code is in. */
  readonly openedLinks = new Listeners<LinkedCode>();
  readonly #addedTabs = new Listeners<CodeTab>();
  readonly #services: Services;
  #selected: string;
  #codeTab: CodeTab;
  #revealed: boolean;
  #arrival: Promise<boolean> | undefined;
  /** The time limit of a run that was asked for while code was on its way. */
  #waitingRun: number | undefined;

  constructor(description: SandboxDescription, services: Services) {
    const { kind, tabs } = description;
    this.description = description;
    this.#services = services;
    for (const tab of tabs) this.addCode(tab);
    this.#codeTab = this.firstTab = this.codeTabs[0] as CodeTab;
    this.#selected = this.firstTab.name;
    this.#revealed = kind !== 'challenge';
  }

  /** The name of the tab in view. */
  get selected(): string {
    return this.#selected;
  }

  /** The tab that Run would run: the one in view, or else the last with code that was. */
  get codeTab(): CodeTab {
    return this.#codeTab;
  }

  get showsCode(): boolean {
    return this.#selected === this.#codeTab.name;
  }

  /** A challenge hides its other tabs until the reader asks for one. */
  get revealed(): boolean {
    return this.#revealed;
  }

  get state(): RunState | 'idle' {
    return this.#waitingRun ? 'running' : (this.#codeTab.run?.state ?? 'idle');
  }

  /** Lets a tab run, if it has code. A twin's comes only when its tab is first chosen. */
  addCode({ name, code, twinUrl }: TabDescription): void {
    if (!code) return;
    const { workPath, check, compiledUrl: url, isPlain } = this.description;
    const place = workPath ? `${workPath}/${name}` : PLAYGROUND;
    const published = twinUrl
      ? { check: undefined, compiled: { url: twinUrl, variant: place } }
      : { check, compiled: url ? { url, variant: name, isPlain } : undefined };
    const tab = new CodeTab({ name, code, place, ...published }, this.#services);
    tab.changes.add(() => this.changes.notify());
    this.codeTabs.push(tab);
    this.#addedTabs.notify(tab);
    if (name === this.#selected) this.select(name);
  }

  /** Calls `listener` with each tab that has code, now and when it gets it. */
  eachCodeTab(listener: (tab: CodeTab) => void): void {
    for (const tab of this.codeTabs) listener(tab);
    this.#addedTabs.add(listener);
  }

  /** Does nothing if there is no such tab. */
  select(name: string): void {
    if (!this.description.tabs.some((tab) => tab.name === name)) return;
    const previous = this.#codeTab;
    this.#selected = name;
    this.#revealed = true;
    this.#codeTab = this.codeTabs.find((tab) => tab.name === name) ?? previous;
    if (this.#codeTab !== previous) {
      previous.run?.stop();
      this.#codeTab.open(previous.file);
    }
    this.changes.notify();
  }

  run(timeLimitMs: number = LIMITS.runMs): void {
    if (!this.#arrival) return this.#codeTab.start(timeLimitMs);
    this.#waitingRun = timeLimitMs;
    this.changes.notify();
  }

  stop(): void {
    this.#waitingRun = undefined;
    this.#codeTab.run?.stop();
    this.changes.notify();
  }

  /** Settles once no code is on its way. */
  async codeArrived(): Promise<void> {
    while (this.#arrival) await this.#arrival;
  }

  /**
   * Other code is on its way, so a Run waits for it. `arrival` says whether it came, and never
   * rejects. If it did not come, that Run was not meant for the code on screen.
   */
  async awaitCode(arrival: Promise<boolean>): Promise<void> {
    this.#arrival = arrival;
    const arrived = await arrival;
    if (this.#arrival !== arrival) return;
    const timeLimitMs = this.#waitingRun;
    this.#arrival = this.#waitingRun = undefined;
    if (arrived && timeLimitMs) this.run(timeLimitMs);
    else this.changes.notify();
  }
}
