import type { RunEvent } from '../events.ts';
import type { LoadedModule } from './loader.ts';

/** All that differs between a browser worker and a Node process. */
export interface Platform {
  /** Turns a module's code into its factory, in strict mode, keeping its line numbers. */
  load(id: string, code: string): Promise<Pick<LoadedModule, 'factory' | 'url'>>;
  /** Must deliver the event even if the program never yields again. */
  send(event: RunEvent): void;
  onUncaught(listener: (error: unknown, kind: 'error' | 'rejection') => void): void;
  /** Resolves when no timer or other work is left that could run more of the program. */
  idle(): Promise<void>;
}
