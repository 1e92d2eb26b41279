import { Server } from './server.ts';

export class Session {
  private token: Promise<string> | undefined;

  constructor(private readonly server: Server) {}

  getToken(): Promise<string> {
    this.token ??= this.server.signIn();
    return this.token;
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
