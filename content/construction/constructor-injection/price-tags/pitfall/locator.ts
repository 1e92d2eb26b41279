export interface Services {
  tax: (net: number) => number;
  money: (amount: number) => string;
}

export const locator = {
  services: {} as Partial<Services>,
  lookups: 0,

  get<Name extends keyof Services>(name: Name): Services[Name] {
    this.lookups++;
    const service = this.services[name];
    if (!service) throw new Error(`no service named ${name}`);
    return service as Services[Name];
  },
};

export const tax: Services['tax'] = (net) => net * 1.2;
export const money: Services['money'] = (amount) => `€${amount.toFixed(2)}`;
