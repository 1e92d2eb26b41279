export type Importer = (account: string) => Promise<void>;

export class CalendarSync {
  private static running: string | undefined;

  constructor(
    private readonly account: string,
    private readonly importMeetings: Importer,
  ) {}

  async run(): Promise<'synced' | 'skipped'> {
    if (CalendarSync.running === this.account) return 'skipped';
    CalendarSync.running = this.account;
    try {
      await this.importMeetings(this.account);
      return 'synced';
    } finally {
      CalendarSync.running = undefined;
    }
  }
}
