type Kind = 'camera' | 'microphone';

export interface Device {
  close(): void;
}

export class Devices {
  readonly on = new Set<Kind>();

  constructor(private readonly denied?: Kind) {}

  open(kind: Kind): Device {
    if (kind === this.denied) throw new Error(`${kind} denied`);
    this.on.add(kind);
    return { close: () => this.on.delete(kind) };
  }
}
