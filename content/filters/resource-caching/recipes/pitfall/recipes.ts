import { get, int, notFound, ok, text } from 'lab/mvc';
import type { HttpContext } from 'lab/mvc';

export const cookbook = new Map([['soup', { en: 'Soup', fr: 'Soupe' }]]);
export const kitchen = { actionRuns: 0 };

export class Recipes {
  @get('/recipes/{dish}', text('dish'), int('serves'))
  show(dish: string, serves: number, { request }: HttpContext) {
    kitchen.actionRuns++;
    const titles = cookbook.get(dish);
    if (!titles) return notFound();
    const french = request.headers.get('accept-language') === 'fr';
    return ok(`${french ? titles.fr : titles.en} x${serves}`);
  }
}
