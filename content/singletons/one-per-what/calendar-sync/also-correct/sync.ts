import { Lock } from 'lab/schedule';

export type Importer = (account: string) => Promise<void>;

const locks: Record<string, Lock> = {};

export class CalendarSync {
  constructor(
    private readonly account: string,
    private readonly importMeetings: Importer,
  ) {}

  async run(): Promise<'synced' | 'skipped'> {
    const lock = (locks[this.account] ??= new Lock());
    if (!lock.tryAcquire()) return 'skipped';
    try {
      await this.importMeetings(this.account);
      return 'synced';
    } finally {
      lock.release();
    }
  }
}
