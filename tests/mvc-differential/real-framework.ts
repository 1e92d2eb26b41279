import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ownHeaders, requestFor, requestNumbers } from './scenario.ts';
import type { Answer, Observation, Scenario } from './scenario.ts';

const cache = join(import.meta.dirname, '../../.cache/mvc-differential');

/** Runs the scenarios on ASP.NET Core, in one host on a free loopback port. */
export async function observeRealFramework(scenarios: Scenario[]) {
  mkdirSync(cache, { recursive: true });
  buildHost();
  const scenarioFile = join(cache, 'scenarios.json');
  writeFileSync(scenarioFile, JSON.stringify(scenarios));

  // The host ends when its standard input closes, so it cannot outlive this process.
  const host = spawn('dotnet', [join(cache, 'bin/Host/debug/Host.dll'), scenarioFile], {
    cwd: cache,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(host, 'exit');
  try {
    const greeting = await createInterface(host.stdout)[Symbol.asyncIterator]().next();
    if (greeting.done) throw new Error('The ASP.NET Core host ended before it was listening.');
    const { url, version } = JSON.parse(greeting.value);
    const observations: Observation[] = [];
    for (const [index, scenario] of scenarios.entries()) {
      const { method, path } = requestFor(scenario, index);
      const answers = [];
      for (const number of requestNumbers(scenario)) {
        const answer = await send(method, url + path, number).catch((error) => {
          throw new Error(
            `The host gave no reply (${error.message}) to ${JSON.stringify(scenario)}`,
          );
        });
        answers.push(answer);
      }
      const journal = JSON.parse((await send('GET', `${url}/journal`, '0')).body);
      observations.push({ journal, answers });
    }
    return { version: version as string, observations };
  } finally {
    host.stdin.end();
    await exited;
  }
}

function buildHost() {
  const project = join(import.meta.dirname, 'host/Host.csproj');
  const flags = ['--disable-build-servers', '--artifacts-path', cache, '--verbosity', 'quiet'];
  const build = spawnSync('dotnet', ['build', project, ...flags], { encoding: 'utf8' });
  if (build.error) {
    throw new Error(`Could not start dotnet (${build.error.message}). Install the .NET 10 SDK.`);
  }
  if (build.status !== 0) {
    throw new Error(`The ASP.NET Core host did not build:\n${build.stdout}${build.stderr}`);
  }
}

/** Uses node:http because fetch gives up the part of a body that came before a cut connection. */
function send(method: string, url: string, number: string) {
  return new Promise<Answer>((resolve, reject) => {
    const options = { method, headers: { request: number }, signal: AbortSignal.timeout(120_000) };
    request(url, options, (response) => {
      let body = '';
      response.setEncoding('utf8').on('data', (chunk) => (body += chunk));
      response.on('close', () =>
        resolve({
          status: response.statusCode!,
          // lab/mvc's validation problem has no specification link or trace id.
          body: body.replace(/"type":"[^"]*",|,"traceId":"[^"]*"/g, ''),
          headers: ownHeaders(response.headers),
          aborted: !response.complete,
        }),
      );
    })
      .on('error', reject)
      .end();
  });
}
