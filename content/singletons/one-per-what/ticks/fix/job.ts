import { send } from './mail.ts';

class ReminderJob {
  private readonly unsent = new Set(['Ada']);
  private running = false;

  async run(): Promise<void> {
    if (this.running) return;
    this.running = true;
    try {
      for (const customer of this.unsent) {
        await send(customer);
        this.unsent.delete(customer);
      }
    } finally {
      this.running = false;
    }
  }
}

export const job = new ReminderJob();
