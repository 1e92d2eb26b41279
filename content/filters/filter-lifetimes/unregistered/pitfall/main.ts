import { createApp, get, serviceFilter, use } from 'lab/mvc';
import type { FilterContext } from 'lab/mvc';

class Receipt {
  onResultExecuting({ response, actionName }: FilterContext) {
    response.headers.set('x-receipt', actionName);
  }
}

class Exports {
  @use(serviceFilter(Receipt))
  @get('/export')
  download() {
    return 'month,sales';
  }
}

export const app = createApp(Exports);

console.log(await app.send('GET /export'));
