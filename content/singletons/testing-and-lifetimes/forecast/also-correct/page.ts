import { compileTemplate, temperatureIn } from './weather.ts';

interface Visitor {
  city: string;
}

const template = compileTemplate();

class ForecastPage {
  constructor(public visitor: Visitor) {}

  async render(): Promise<string> {
    const degrees = await temperatureIn(this.visitor.city);
    return template(this.visitor.city, degrees);
  }
}

export function handle(visitor: Visitor): Promise<string> {
  return new ForecastPage(visitor).render();
}
