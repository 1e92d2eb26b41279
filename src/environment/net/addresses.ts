// The addresses of the program's own loopback network, which is all the network that it has.
import { withCode } from '../node/errors.ts';

const BYTE = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = new RegExp(`^(${BYTE}\\.){3}${BYTE}$`);
const ERRNO: Record<string, number> = {
  EPIPE: -32,
  EADDRINUSE: -98,
  EADDRNOTAVAIL: -99,
  ENETUNREACH: -101,
  ECONNRESET: -104,
  ECONNREFUSED: -111,
};

export interface Address {
  address: string;
  family: string;
  port: number;
}

export const isIPv4 = (text: string): boolean => IPV4.test(text);

export function isIPv6(text: string): boolean {
  const [, address] = /^([\da-f:.]*:[\da-f:.]*)(%[\w.:-]+)?$/i.exec(text) ?? [];
  try {
    return !!address && !!new URL(`http://[${address}]`);
  } catch {
    return false;
  }
}

export function addressOf(address: string, port: number): Address {
  return { address, family: address.includes(':') ? 'IPv6' : 'IPv4', port };
}

export const isAnyAddress = (address: string): boolean => address === '::' || address === '0.0.0.0';

/** The address that a host stands for, if it is the program's own. */
export function ownAddress(host: string): string | undefined {
  if (/^localhost$/i.test(host)) return '127.0.0.1';
  const isLoopback = host === '::1' || (isIPv4(host) && host.startsWith('127.'));
  return isLoopback || isAnyAddress(host) ? host : undefined;
}

/** Whether a server that is bound to `bound` takes connections to `address`. */
export function covers(bound: string, address: string): boolean {
  return bound === address || bound === '::' || (bound === '0.0.0.0' && isIPv4(address));
}

export function requirePort(port: unknown, name: string): number {
  const number = typeof port === 'string' && port.trim() ? Number(port) : port;
  if (typeof number === 'number' && Number.isInteger(number) && number >= 0 && number < 65_536) {
    return number;
  }
  const shown = typeof port === 'string' ? `'${port}'` : port;
  const message = `${name} should be >= 0 and < 65536. Received type ${typeof port} (${shown}).`;
  throw withCode(new RangeError(message), 'ERR_SOCKET_BAD_PORT');
}

/** An error as Node makes it from the failure of a system call. */
export function systemError(syscall: string, code: string, detail = '', facts?: object): Error {
  const error = new Error(`${syscall} ${code}${detail}`);
  return Object.assign(error, { errno: ERRNO[code], code, syscall, ...facts });
}
