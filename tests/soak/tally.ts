import { isDeepStrictEqual } from 'node:util';
import { withoutEngineWording } from '../support/recordings.ts';

/** How the runs of one variant ended, against its recording. */
export class Tally {
  asRecorded = 0;
  #label;
  #expected;
  #endings = new Map();
  #slowestMs = 0;
  #firstSurprise;

  constructor(label, expected) {
    this.#label = label;
    this.#expected = expected;
  }

  add(run, ms) {
    const { verdict, output } = this.#expected;
    const sameOutput = !output || isDeepStrictEqual(run.lines.map(withoutEngineWording), output);
    const ending = run.verdict
      ? `${run.verdict}${sameOutput ? '' : ' with other output'}`
      : `no verdict (${run.state})`;
    this.#endings.set(ending, (this.#endings.get(ending) ?? 0) + 1);
    this.#slowestMs = Math.max(this.#slowestMs, ms);
    if (ending === verdict) this.asRecorded++;
    else this.#firstSurprise ??= run;
  }

  report() {
    const counts = [...this.#endings].map(([ending, count]) => `${count} ${ending}`).join(', ');
    const line = `${this.#label}: ${counts}; slowest ${Math.round(this.#slowestMs)} ms`;
    if (!this.#firstSurprise) return `ok     ${line}`;
    const { lines, details } = this.#firstSurprise;
    const shown = [...lines, details.trim()].join('\n').replace(/^/gm, '         ');
    return `NOT OK ${line}\n       Expected ${this.#expected.verdict}. The first run that differed showed:\n${shown}`;
  }
}
