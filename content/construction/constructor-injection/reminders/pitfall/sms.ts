export interface Sender {
  send(phone: string, text: string): void;
}

/** Stands for the real thing: it prints where a real one would send. */
export class SmsGateway implements Sender {
  live = true;
  readonly heldBack: string[] = [];

  send(phone: string, text: string): void {
    if (this.live) console.log(`live gateway: texting ${phone}`);
    else this.heldBack.push(`${phone}: ${text}`);
  }
}
