// Makes every build of the fixture course ahead of the tests, which otherwise make each on demand.
import { fixtureSite, nextRelease, underCourse } from './fixture-builds.ts';

const sites = await Promise.all([fixtureSite(), nextRelease(), underCourse()]);
console.log(sites.join('\n'));
