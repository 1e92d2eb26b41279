import { watch } from 'lab/gc';
import { connect, disconnect } from './ports.ts';

const registry = new FinalizationRegistry((link: { port: number }) =>
  disconnect(link.port),
);

export class Device {
  constructor(name: string) {
    watch(this, name);
    const link = { port: connect(name) };
    registry.register(this, link);
  }
}
