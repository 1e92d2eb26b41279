import { element, required } from '../../dom/element.ts';
import { outputLineOf } from '../../runtime/events.ts';
import type { Run } from '../model/run.ts';
import type { SandboxModel } from '../model/sandbox-model.ts';
import type { Linker } from './line-links.ts';
import type { Notices } from './notices.ts';
import { picturesOf } from './pictures.ts';
import { compilerNotice, runNotice } from './run-notice.ts';
import { drawVerdict } from './verdict.ts';

/** Shows the last run of the tab in view: its output, notices, verdict and pictures. */
export class Output {
  readonly #results: HTMLElement;
  readonly #log: HTMLElement;
  readonly #notices: Notices;
  readonly #link: Linker;
  #run: Run | undefined;
  #eventsShown = 0;
  #summaryShown = '';
  #scrollPending = false;
  #endProgress: (() => void) | undefined;

  constructor(results: HTMLElement, notices: Notices, link: Linker) {
    this.#results = results;
    this.#log = required(results, '[role=log]');
    this.#notices = notices;
    this.#link = link;
  }

  /** Cheap to call on every event. */
  render(model: SandboxModel): void {
    const { run, outdated } = model.codeTab;
    if (run !== this.#run) {
      this.#run = run;
      this.#eventsShown = 0;
      this.#summaryShown = '';
      this.#log.replaceChildren();
      this.#notices.clear('run');
    }
    for (const event of run?.events.slice(this.#eventsShown) ?? []) {
      const { level, text = '' } = outputLineOf(event) ?? {};
      if (level === 'notice') this.#notices.show(`run/${text}`, { text: this.#link(text) });
      else if (level) this.#append(element('div', { 'data-level': level }, ...this.#link(text)));
      this.#eventsShown++;
    }

    const summary = [model.state, run?.progress, run?.executing, run?.drawable, outdated].join();
    if (summary !== this.#summaryShown) this.#renderSummary(model);
    this.#summaryShown = summary;
  }

  #renderSummary(model: SandboxModel): void {
    const { run, outdated, verdict } = model.codeTab;
    const part = (name: string): HTMLElement => required(this.#results, `.lab-${name}`);
    const runAgain = (): void => model.run();
    const neverStarted = run?.problems.length || (run?.obstacle && !this.#log.hasChildNodes());
    part('live').hidden = model.state === 'idle' || Boolean(neverStarted);
    part('live .lab-output-label').textContent =
      model.state === 'running' ? 'Running…' : `Output${outdated ? ', from before your edit' : ''}`;
    // The lesson's own text explains a demo, until the reader changes it.
    const brief = model.description.kind === 'demo' && !model.codeTab.workspace.edited;
    part('verdict').replaceChildren(...(verdict ? [drawVerdict(verdict, this.#link, brief)] : []));
    part('pictures').replaceChildren(...(run?.drawable ? picturesOf(run, runAgain) : []));

    this.#endProgress?.();
    const waiting = run?.state === 'running' && !run.executing;
    this.#endProgress = waiting ? this.#notices.showProgress('What this run needs') : undefined;
    if (run?.obstacle?.cause) this.#notices.showFailure('run/failure', run.obstacle, runAgain);
    for (const [topic, word] of Object.entries({ compiler: compilerNotice, state: runNotice })) {
      const notice = run && word(run, model, this.#link);
      if (notice) this.#notices.show(`run/${topic}`, notice);
      else this.#notices.clear(`run/${topic}`);
    }
  }

  /** Follows the newest line, once a frame, unless the reader has scrolled up. */
  #append(line: HTMLElement): void {
    const log = this.#log;
    if (!this.#scrollPending) {
      this.#scrollPending = true;
      // To measure forces a layout, which the first line should not have to wait for.
      const following =
        !log.hasChildNodes() || log.scrollHeight - log.scrollTop - log.clientHeight < 4;
      requestAnimationFrame(() => {
        this.#scrollPending = false;
        if (following) log.scrollTop = log.scrollHeight;
      });
    }
    log.append(line);
  }
}
