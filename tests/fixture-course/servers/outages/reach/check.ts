import { check, expect } from 'lab/check';
import { app } from './main.ts';

const places = {
  'the action': '/track',
  'model binding': '/label/3',
  'an authorization filter': '/account',
  'the result': '/history',
};

for (const [place, path] of Object.entries(places)) {
  check(`a throw in ${place} gets the apology`, async () => {
    const { status, body } = await app.send(`GET ${path}`);
    expect(status, `the status of GET ${path}`).toBe(503);
    expect(body, `the reply to GET ${path}`).toBe('Try again later');
  });
}
