import { type Sender, SmsGateway } from './sms.ts';

class Reminders {
  private readonly sender: Sender;

  constructor(sender: Sender) {
    this.sender = sender;
  }

  remind(phone: string): void {
    this.sender.send(phone, 'See you at 9');
  }
}

export function dryRun(phone: string): string[] {
  const gateway = new SmsGateway();
  gateway.live = false;
  new Reminders(gateway).remind(phone);
  return gateway.heldBack;
}

console.log('would send:', dryRun('555-0100'));
