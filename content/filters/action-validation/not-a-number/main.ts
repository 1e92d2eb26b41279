import { createApp, get, int } from 'lab/mvc';

class Shelves {
  @get('/shelves/{id}', int('id'))
  show(id: number) {
    return `shelf ${id}`;
  }
}

const { status, body } = await createApp(Shelves).send('GET /shelves/abc');
console.log(status, body);
