import { afterAll, describe } from 'vitest';
import { bundleScript } from '../../../src/authoring/programs/bundle-script.ts';
import { NodeRuntime } from '../../../src/authoring/programs/node-runtime.ts';
import { WebContainerRuntime } from '../../../src/runtime/webcontainer/webcontainer-runtime.ts';
import { ContainerDouble } from '../../contract/container-double.ts';
import { testRuntimeContract } from '../../contract/contract.ts';
import { driveRuntime } from '../../contract/drive-runtime.ts';

describe('Node', () => {
  const runtime = new NodeRuntime();
  afterAll(() => runtime[Symbol.dispose]());
  testRuntimeContract((...args) => driveRuntime(runtime, ...args), { hasNode: true });
});

describe('WebContainer, over a double', () => {
  const script = bundleScript('src/runtime/node/child.ts', 'node');
  const runtime = new WebContainerRuntime(ContainerDouble.boot, script);
  afterAll(() => ContainerDouble.live?.teardown());
  testRuntimeContract((...args) => driveRuntime(runtime, ...args), { hasNode: true });
});
