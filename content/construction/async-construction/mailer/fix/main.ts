import { fetchOptOuts, networkDelay } from './server.ts';

class Mailer {
  private readonly optedOut: string[];

  private constructor(optedOut: string[]) {
    this.optedOut = optedOut;
  }

  static async create(): Promise<Mailer> {
    return new Mailer(await fetchOptOuts());
  }

  send(name: string): string {
    return this.optedOut.includes(name) ? `skipped ${name}` : `sent to ${name}`;
  }
}

export async function startMailer(): Promise<Mailer> {
  return Mailer.create();
}

const mailer = await startMailer();
console.log('at once:', mailer.send('bo'));
await networkDelay();
console.log('a moment later:', mailer.send('bo'));
