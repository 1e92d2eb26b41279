// The full compiler. Monaco's worker runs this script and then `language-service.worker.ts`, so that
// they share one download of TypeScript. They are two workers, so that Run never waits for a type check.
import typescript from 'typescript';
import './compiler.worker.ts';

Object.assign(self, { typescript });
