import { fetchOptOuts, networkDelay } from './server.ts';

class Mailer {
  private optedOut: string[] = [];

  constructor() {
    this.load();
  }

  private async load(): Promise<void> {
    this.optedOut = await fetchOptOuts();
  }

  send(name: string): string {
    return this.optedOut.includes(name) ? `skipped ${name}` : `sent to ${name}`;
  }
}

export async function startMailer(): Promise<Mailer> {
  return new Mailer();
}

const mailer = await startMailer();
console.log('at once:', mailer.send('bo'));
await networkDelay();
console.log('a moment later:', mailer.send('bo'));
