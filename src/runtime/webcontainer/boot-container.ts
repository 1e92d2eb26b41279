import { configureAPIKey, WebContainer } from '@webcontainer/api';
import type { Container } from './container.ts';

let booted = false;

/** The first contact with StackBlitz. If that cannot be reached, this never settles. */
export function bootContainer(apiKey: string): Promise<Container> {
  // The package refuses a key once any boot has begun.
  if (apiKey && !booted) configureAPIKey(apiKey);
  booted = true;
  // This must match the page's own header.
  return WebContainer.boot({ coep: 'require-corp' });
}
