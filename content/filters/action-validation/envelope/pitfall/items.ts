import { get, int, notFound, post, statusCode } from 'lab/mvc';

export class Items {
  @get('/items/{id}', int('id'))
  find(id: number) {
    return id === 1 ? 'kettle' : notFound('no such item');
  }

  @post('/items')
  add() {
    return statusCode(201, 'toaster');
  }
}
