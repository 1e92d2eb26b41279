import { body } from 'lab/mvc';
import type { ActionExecutingContext, ModelState } from 'lab/mvc';

export const shelf = { kettles: 10 };

export interface Move {
  quantity: number;
}

export const move = body<Move>('move', {
  quantity: (n) => n > 0 || 'must be positive',
});

/** Lets an action read this request's model state. */
export class Controller {
  modelState!: ModelState;

  onActionExecuting(context: ActionExecutingContext) {
    this.modelState = context.modelState;
  }
}
