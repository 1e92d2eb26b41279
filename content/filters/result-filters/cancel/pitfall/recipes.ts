import { get, text } from 'lab/mvc';

export class Recipe {
  constructor(
    readonly name: string,
    readonly isDraft: boolean,
  ) {}
}

export class Recipes {
  @get('/recipes/{name}', text('name'))
  find(name: string) {
    return new Recipe(name, name === 'pho');
  }
}
