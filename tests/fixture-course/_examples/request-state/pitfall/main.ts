import { createServer } from 'node:http';
import { visit } from './client.ts';

class Session {
  static readonly instance = new Session();
  user = 'guest';
}

export const server = createServer((request, response) => {
  const session = Session.instance;
  const user = request.headers['x-user'];
  if (user) session.user = String(user);
  response.end(`account of ${session.user}`);
});

const [first, second] = await visit(server, ['Ada', undefined]);
console.log('Ada gets:', first);
console.log('a stranger gets:', second);
