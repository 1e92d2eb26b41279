import type { RunEvent } from '../runtime/events.ts';

export interface FinishedRun {
  events: readonly RunEvent[];
  /** What the check traced and reported, in order. Empty where there was no verdict. */
  checkEvents: readonly RunEvent[];
  /** The source that ran, by file name, for quoting the lines that events point at. */
  files: Readonly<Record<string, string>>;
}

/**
 * What `src/kits/<channel>/picture/index.ts` exports. It draws a run that traced on that
 * channel. A stopped run, or one past the output limit, hands it only the first events.
 */
export interface Picture {
  /** Gives nothing if there is nothing worth showing, as when only the check traced. */
  draw(run: FinishedRun): HTMLElement | undefined;
  /** Imported with `?inline`: Astro would add a plain CSS import to every page. */
  styles: string;
}
