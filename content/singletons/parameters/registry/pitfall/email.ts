export class Client {
  send(text: string): string {
    return `email: ${text}`;
  }
}
