import { getGateway } from './gateway.ts';

export function pay(amount: number): void {
  getGateway().charge(amount);
}
