export class Client {
  send(text: string): string {
    return `sms: ${text}`;
  }
}
