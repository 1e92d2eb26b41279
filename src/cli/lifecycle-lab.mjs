#!/usr/bin/env node
// JavaScript, because this must run on Node 20, and even where nothing has been built.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const site = new URL('../../dist/', import.meta.url);
const server = new URL('../../build/serve.mjs', import.meta.url);

if (existsSync(new URL('catalog.json', site)) && existsSync(server)) {
  const { serve } = await import(server.href);
  await serve(fileURLToPath(site));
} else {
  console.error(
    'The site has not been built. In a checkout, run "npm run build". If you installed with\n' +
      '--ignore-scripts, install again without it, or install a tarball made by "npm pack".',
  );
  process.exitCode = 1;
}
