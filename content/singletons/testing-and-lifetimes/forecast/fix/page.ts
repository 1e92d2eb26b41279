import { compileTemplate, temperatureIn } from './weather.ts';

interface Visitor {
  city: string;
}

class ForecastPage {
  private readonly template = compileTemplate();

  async render(visitor: Visitor): Promise<string> {
    const degrees = await temperatureIn(visitor.city);
    return this.template(visitor.city, degrees);
  }
}

let page: ForecastPage | undefined;

export function handle(visitor: Visitor): Promise<string> {
  page ??= new ForecastPage();
  return page.render(visitor);
}
