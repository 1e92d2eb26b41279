import { send } from './mail.ts';

class ReminderJob {
  private readonly unsent = new Set(['Ada']);

  async run(): Promise<void> {
    for (const customer of this.unsent) {
      await send(customer);
      this.unsent.delete(customer);
    }
  }
}

export const job = new ReminderJob();
