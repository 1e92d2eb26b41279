import { get, int, notFound, ok } from 'lab/mvc';

export class Films {
  @get('/films/{id}', int('id'))
  find(id: number) {
    return id === 1 ? ok('Metropolis') : notFound();
  }
}
