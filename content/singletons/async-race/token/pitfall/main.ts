import { Server } from './server.ts';

export class Session {
  private token: string | undefined;

  constructor(private readonly server: Server) {}

  async getToken(): Promise<string> {
    if (this.token) return this.token;
    const token = await this.server.signIn();
    this.token = token;
    return token;
  }

  signOut(): void {
    this.token = undefined;
  }
}

const server = new Server();
const session = new Session(server);

async function load(widget: string): Promise<void> {
  const token = await session.getToken();
  console.log(widget, token, server.statusFor(token));
}

await Promise.all(['sales', 'stock', 'inbox'].map(load));
