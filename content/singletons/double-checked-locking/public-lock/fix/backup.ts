import { Lock } from 'lab/schedule';
import { withConnection } from './database.ts';

const lock = new Lock('the backup lock');

export function backUp(): Promise<string> {
  return withConnection(() =>
    // One writer of the backup file at a time.
    lock.run(() => 'saved'),
  );
}
