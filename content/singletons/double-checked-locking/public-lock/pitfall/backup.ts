import { withConnection } from './database.ts';
import { lock } from './tax.ts';

export function backUp(): Promise<string> {
  return withConnection(() =>
    // One writer of the backup file at a time. Any lock will do.
    lock.run(() => 'saved'),
  );
}
