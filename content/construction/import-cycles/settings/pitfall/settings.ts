import { log } from './logger.ts';

export const settings = { app: 'shop', port: 3000 };

export function setPort(port: number): void {
  settings.port = port;
  log(`port is now ${port}`);
}
