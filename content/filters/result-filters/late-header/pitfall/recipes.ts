import { get, int, notFound, ok } from 'lab/mvc';

export class Recipes {
  @get('/recipes/{id}', int('id'))
  find(id: number) {
    return id === 1 ? ok({ name: 'Dal' }) : notFound();
  }
}
