const ports: (string | undefined)[] = [];

export function connect(name: string): number {
  if (name === 'scanner') throw new Error('the scanner is unplugged');
  return ports.push(name) - 1;
}

export function disconnect(port: number): void {
  console.log(`close port ${port}`);
  ports[port] = undefined;
}

export function isConnected(name: string): boolean {
  return ports.includes(name);
}
