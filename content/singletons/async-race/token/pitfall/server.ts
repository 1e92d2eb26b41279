export class Server {
  signIns = 0;

  /** Issuing a token cancels the one before it. */
  async signIn(): Promise<string> {
    const token = `token-${++this.signIns}`;
    await new Promise((resolve) => setTimeout(resolve, 20));
    return token;
  }

  statusFor(token: string): number {
    return token === `token-${this.signIns}` ? 200 : 401;
  }
}
