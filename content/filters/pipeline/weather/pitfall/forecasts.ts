import { get, notFound, text, unauthorized, use } from 'lab/mvc';
import type { AuthorizationFilterContext } from 'lab/mvc';

const outlook = new Map([
  ['oslo', 'snow'],
  ['lima', 'fog'],
]);

class SignedIn {
  onAuthorization(context: AuthorizationFilterContext) {
    if (!context.user) context.result = unauthorized();
  }
}

@use(new SignedIn())
export class Forecasts {
  @get('/forecast', text('city'))
  @get('/forecast/{city}', text('city'))
  today(city: string) {
    return outlook.get(city) ?? notFound();
  }
}
