import { post, text, use } from 'lab/mvc';
import type { ActionExecutingContext } from 'lab/mvc';

class Tidy {
  onActionExecuting({ actionArguments }: ActionExecutingContext) {
    actionArguments.name = String(actionArguments.name).trim().toLowerCase();
  }
}

export class Accounts {
  @post('/sign-up', text('name'))
  signUp(name: string) {
    return `Welcome, ${name}`;
  }

  @post('/rename', text('name'))
  rename(name: string) {
    return `You are now ${name}`;
  }
}
