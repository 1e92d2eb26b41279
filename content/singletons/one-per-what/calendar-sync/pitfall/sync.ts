export type Importer = (account: string) => Promise<void>;

export class CalendarSync {
  private static running = false;

  constructor(
    private readonly account: string,
    private readonly importMeetings: Importer,
  ) {}

  async run(): Promise<'synced' | 'skipped'> {
    if (CalendarSync.running) return 'skipped';
    CalendarSync.running = true;
    try {
      await this.importMeetings(this.account);
      return 'synced';
    } finally {
      CalendarSync.running = false;
    }
  }
}
