import { element, required } from '../dom/element.ts';
import { outputLineOf } from '../runtime/events.ts';
import { LIMITS } from '../runtime/limits.ts';
import type { Notices } from './notices.ts';
import type { Run } from './run.ts';
import { chooseWebContainer } from './runtime-choice.ts';
import { drawVerdict } from './verdict-view.ts';

/** Shows a run's output, notices, verdict and pictures. */
export class RunDisplay {
  readonly #runner: HTMLElement;
  readonly #log: HTMLElement;
  readonly #notices: Notices;
  readonly #runAgain: (timeLimitMs?: number) => void;
  #run: Run | undefined;
  #eventsShown = 0;
  #summaryShown = '';
  #scrollPending = false;

  constructor(runner: HTMLElement, notices: Notices, runAgain: (timeLimitMs?: number) => void) {
    this.#runner = runner;
    this.#log = required(runner, '[role=log]');
    this.#notices = notices;
    this.#runAgain = runAgain;
  }

  /** Cheap to call on every event. `outdated` means that the code has changed since the run. */
  show(run: Run | undefined, outdated: boolean): void {
    if (run !== this.#run) {
      this.#run = run;
      this.#eventsShown = 0;
      this.#summaryShown = '';
      this.#log.replaceChildren();
      this.#notices.clear('run');
    }
    for (const event of run?.events.slice(this.#eventsShown) ?? []) {
      const line = outputLineOf(event);
      if (line?.level === 'notice') this.#notices.show(`run/${line.text}`, { text: line.text });
      else if (line) this.#append(element('div', { 'data-level': line.level }, line.text));
      this.#eventsShown++;
    }

    const summary = [run?.state, run?.progress, run?.pictures.length, outdated].join();
    if (summary !== this.#summaryShown) this.#showSummary(run, outdated);
    this.#summaryShown = summary;
  }

  #showSummary(run: Run | undefined, outdated: boolean): void {
    const part = (name: string): HTMLElement => required(this.#runner, `.lab-${name}`);
    part('live').hidden = !run || run.problems.length > 0;
    part('output-label').textContent =
      run?.state === 'running' ? 'Running…' : outdated ? 'Output, from before your edit' : 'Output';
    part('verdict').replaceChildren(...(run?.verdict ? [drawVerdict(run.verdict)] : []));
    part('pictures').replaceChildren(...(run?.pictures ?? []));

    this.#notices.clear('run/progress');
    if (run?.state === 'running' && run.progress) {
      this.#notices.show('run/progress', { text: run.progress });
    } else if (run?.timedOut) {
      const text = `Stopped at the time limit of ${run.timeLimitMs / 1000} seconds. Look for an endless loop, a timer that is never cleared, or memory that keeps growing.`;
      const longer = {
        label: `Run for longer (${LIMITS.longRunMs / 1000} s)`,
        act: () => this.#runAgain(LIMITS.longRunMs),
      };
      const actions = run.timeLimitMs < LIMITS.longRunMs ? [longer] : [];
      this.#notices.show('run/end', { text, tone: 'problem', actions });
    } else if (run?.state === 'stopped') {
      this.#notices.show('run/end', { text: 'Stopped.' });
    } else if (run?.problems.length) {
      const act = (): void => {
        chooseWebContainer(true);
        this.#runAgain();
      };
      const actions = run.offerWebContainer ? [{ label: 'Switch to WebContainer', act }] : [];
      this.#notices.show('run/end', { text: run.problems.join('\n'), tone: 'problem', actions });
    }
  }

  /** Follows the newest line, once a frame, unless the reader has scrolled up. */
  #append(line: HTMLElement): void {
    const log = this.#log;
    if (!this.#scrollPending) {
      this.#scrollPending = true;
      const following = log.scrollHeight - log.scrollTop - log.clientHeight < 4;
      requestAnimationFrame(() => {
        this.#scrollPending = false;
        if (following) log.scrollTop = log.scrollHeight;
      });
    }
    log.append(line);
  }
}
