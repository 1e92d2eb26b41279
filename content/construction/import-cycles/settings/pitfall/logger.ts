import { settings } from './settings.ts';

const prefix = `[${settings.app}]`;

export function log(message: string): void {
  console.log(prefix, message);
}
