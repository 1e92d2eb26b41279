import { once } from 'node:events';
import { get, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Starts the server, sends it one request per user in turn, and stops it. */
export async function visit(server: Server, users: (string | undefined)[]) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const replies: string[] = [];
  for (const user of users) {
    const headers = user ? { 'x-user': user } : {};
    const request = get({ host: '127.0.0.1', port, headers, agent: false });
    const [response] = await once(request, 'response');
    replies.push(await text(response));
  }
  server.close();
  return replies;
}
