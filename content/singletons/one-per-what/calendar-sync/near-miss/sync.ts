export type Importer = (account: string) => Promise<void>;

export class CalendarSync {
  private running = false;

  constructor(
    private readonly account: string,
    private readonly importMeetings: Importer,
  ) {}

  async run(): Promise<'synced' | 'skipped'> {
    if (this.running) return 'skipped';
    this.running = true;
    try {
      await this.importMeetings(this.account);
      return 'synced';
    } finally {
      this.running = false;
    }
  }
}
