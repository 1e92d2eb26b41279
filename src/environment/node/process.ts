export default process;
export const {
  argv,
  cwd,
  emitWarning,
  env,
  exit,
  hrtime,
  memoryUsage,
  nextTick,
  pid,
  platform,
  stderr,
  stdout,
  uptime,
  versions,
} = process;
