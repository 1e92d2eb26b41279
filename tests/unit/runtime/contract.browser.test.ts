import { testRuntimeContract } from '../../contract/contract.ts';
import { driveInWorker } from '../../contract/in-browser.ts';

testRuntimeContract(driveInWorker(), { hasNode: false });
