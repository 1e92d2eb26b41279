import type { App } from 'lab/mvc';

/** Like most clients, this takes a 401 to mean that the session has ended. */
export async function visit(app: App, path: string, user: string) {
  for (let attempt = 1; attempt <= 3; attempt++) {
    const { status } = await app.send(`GET ${path}`, { user });
    if (status !== 401) return console.log(status);
    console.log('401: please sign in');
  }
}
