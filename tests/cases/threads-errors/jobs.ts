import { giveWay, type Lock } from 'lab/threads';

export function fail(): never {
  throw new RangeError('too many');
}

export function failLater(): void {
  setTimeout(() => {
    throw new Error('late');
  });
}

export function takeBoth(first: Lock, second: Lock): void {
  first.run(() => {
    giveWay();
    second.run(() => {});
  });
}

export const giveFunction = () => fail;
