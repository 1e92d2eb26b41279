import { type Sender, SmsGateway } from './sms.ts';

class Reminders {
  private readonly sender: Sender;

  constructor() {
    this.sender = new SmsGateway();
  }

  remind(phone: string): void {
    this.sender.send(phone, 'See you at 9');
  }
}

export function dryRun(phone: string): string[] {
  const gateway = new SmsGateway();
  gateway.live = false;
  new Reminders().remind(phone);
  return gateway.heldBack;
}

console.log('would send:', dryRun('555-0100'));
