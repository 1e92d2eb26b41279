import { compileTemplate, temperatureIn } from './weather.ts';

interface Visitor {
  city: string;
}

class ForecastPage {
  private readonly template = compileTemplate();

  constructor(public visitor: Visitor) {}

  async render(): Promise<string> {
    const degrees = await temperatureIn(this.visitor.city);
    return this.template(this.visitor.city, degrees);
  }
}

let page: ForecastPage | undefined;

export function handle(visitor: Visitor): Promise<string> {
  page = new ForecastPage(visitor);
  return page.render();
}
