import { resolve } from 'node:path';
import { createSiteServer } from './site-server.ts';

const port = Number(process.env.PORT || 4321);
createSiteServer(resolve('dist'))
  .listen(port, '127.0.0.1', () => console.log(`Lifecycle Lab is at http://localhost:${port}/`))
  .on('error', (error) => {
    console.error(`Cannot listen on port ${port}: ${error.message}. Choose another with PORT.`);
    process.exitCode = 1;
  });
