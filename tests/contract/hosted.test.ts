// Run by `npm run test:webcontainer` alone. This is the one test that uses the internet.
import { bundleScript } from '../../src/authoring/programs/bundle-script.ts';
import { findChromium } from '../support/find-browser.ts';
import { testRuntimeContract } from './contract.ts';
import { driveInBrowser } from './in-browser.ts';

const drive = driveInBrowser(
  `import { bootContainer } from './src/runtime/webcontainer/boot-container.ts';
   import { WebContainerRuntime } from './src/runtime/webcontainer/webcontainer-runtime.ts';
   const runtime = new WebContainerRuntime(
     () => bootContainer(${JSON.stringify(process.env.WEBCONTAINER_API_KEY ?? '')}),
     ${JSON.stringify(bundleScript('src/runtime/node/child.ts', 'node'))},
   );`,
  { executablePath: findChromium() },
);
testRuntimeContract(drive, { hasNode: true });
