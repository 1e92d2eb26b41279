type Mode = 'test' | 'live';

class Gateway {
  constructor(readonly mode: Mode) {}

  charge(amount: number): void {
    console.log(`charged ${amount} in ${this.mode} mode`);
  }
}

let gateway: Gateway | undefined;

export function configure(mode: Mode): void {
  gateway ??= new Gateway(mode);
}

export function getGateway(): Gateway {
  gateway ??= new Gateway('test');
  return gateway;
}
