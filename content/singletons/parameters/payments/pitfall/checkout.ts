import { getGateway } from './gateway.ts';

const gateway = getGateway();

export function pay(amount: number): void {
  gateway.charge(amount);
}
