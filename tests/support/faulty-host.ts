import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { createSiteServer } from '../../src/cli/site-server.ts';
import { listen } from './built-site.ts';

const SIGN_IN = '<!doctype html><title>Sign in</title><h1>Sign in to use this network</h1>';
const OPEN = { 'Access-Control-Allow-Origin': '*' };
const CACHEABLE = { ...OPEN, 'Cache-Control': 'public, max-age=31536000, immutable' };
const half = (content) => content.subarray(0, content.length / 2);
const typeOf = (path) => (path.endsWith('.js') ? 'text/javascript' : 'application/json');

function begin(response, content, path) {
  const headers = { 'Content-Type': typeOf(path), 'Content-Length': content.length };
  return response.writeHead(200, { ...CACHEABLE, ...headers });
}

/** The ways in which a download goes wrong, and what the reader must be told of each. */
export const FAULTS = {
  'a dropped connection': {
    answer: (response) => response.destroy(),
    says: /could not be downloaded: the connection failed/,
  },
  'a 404': {
    answer: (response) => response.writeHead(404, CACHEABLE).end('Not found'),
    says: /could not be downloaded: the server answered 404/,
  },
  'a 503': {
    answer: (response) => response.writeHead(503, OPEN).end(SIGN_IN),
    says: /could not be downloaded: the server answered 503/,
  },
  'a sign-in page': {
    answer: (response) =>
      response.writeHead(200, { ...CACHEABLE, 'Content-Type': 'text/html' }).end(SIGN_IN),
    says: /could not be downloaded: a different web page came .* sign in/,
  },
  'a sign-in page with the file’s type': {
    answer: (response, _content, path) => begin(response, Buffer.from(SIGN_IN), path).end(SIGN_IN),
    says: /could not be downloaded: a different web page came .* sign in/,
  },
  'half a file': {
    answer: (response, content, path) => begin(response, half(content), path).end(half(content)),
    says: /could not be downloaded: what came was incomplete or damaged/,
  },
  'other JSON': {
    answer: (response) => response.writeHead(200, CACHEABLE).end('{"error":"Try later"}'),
    says: /could not be downloaded: what came was incomplete or damaged/,
  },
  'a stall before the headers': {
    answer() {},
    says: /could not be downloaded: nothing came for 20 seconds/,
    stalls: true,
  },
  'a stall in mid-body': {
    answer: (response, content, path) => begin(response, content, path).write(half(content)),
    says: /could not be downloaded: nothing came for 20 seconds/,
    stalls: true,
  },
};

/**
 * Serves a built site with its own headers, caching included. After `fail(pattern, answer)`, each
 * request for a matching path gets that answer, until `recover()`. Stalled requests stay open.
 */
export async function faultyHost(dir) {
  const site = createSiteServer(resolve(dir));
  let faults = [];
  const host = {
    /** The paths that have been given a faulty answer, and those that have been served. */
    failed: [],
    served: [],
    fail: (pattern, answer) => void faults.push({ pattern, answer }),
    recover: () => void (faults = []),
    /** Sends a file in parts, one at each call of the function that this gives. False after the last. */
    trickle(pattern, parts) {
      let next = () => true;
      host.fail(pattern, (response, content, path) => {
        const size = Math.ceil(content.length / parts);
        let sent = 0;
        begin(response, content, path).flushHeaders();
        next = () => {
          response.write(content.subarray(sent, (sent += size)));
          if (sent >= content.length) response.end();
          return sent < content.length;
        };
      });
      return () => next();
    },
  };
  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    const fault = faults.find(({ pattern }) => pattern.test(path));
    (fault ? host.failed : host.served).push(path);
    if (!fault) return void site.emit('request', request, response);
    fault.answer(response, readFileSync(join(dir, path.replace(/\/$/, '/index.html'))), path);
  });
  return Object.assign(host, await listen(server));
}
