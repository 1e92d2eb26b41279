// npm runs this for `npm pack` and for an install from git, which both need the built site.
import { execSync } from 'node:child_process';

// It also runs after `npm ci`, with which every script starts on a fresh clone, and then builds anyway.
if (process.env.npm_command !== 'ci') {
  // To standard error, since scripts read the tarball's name from the output of `npm pack`.
  execSync('astro build', { stdio: ['ignore', process.stderr, process.stderr] });
}
