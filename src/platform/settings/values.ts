import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { bareHost, isLoopbackHost, parseHostEntry } from '../private-hosts.js';

/** Its message follows the variable's name. It never quotes the value, which may be a misplaced secret. */
export class InvalidValue extends Error {}

export type Parser<T> = (text: string) => T;

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
const YES = ['true', 'on', 'yes'];
const NO = ['false', 'off', 'no'];
const PROXY_RANGES = ['loopback', 'linklocal', 'uniquelocal'];

export const SECRET_ADVICE = 'Generate a secret with: openssl rand -base64 32';

function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new InvalidValue(message);
}

export function integer(least: number, most: number): Parser<number> {
  return (text) => {
    const value = Number(text);
    const fits = /^\d+$/.test(text) && value >= least && value <= most;
    demand(fits, `must be a whole number from ${least} to ${most}.`);
    return value;
  };
}

export const port = integer(1, 65_535);

export function flag(text: string): boolean {
  const value = text.toLowerCase();
  demand([...YES, ...NO, '1', '0'].includes(value), 'must be true or false.');
  return YES.includes(value) || value === '1';
}

function split(text: string, separator: RegExp): string[] {
  return text.split(separator).filter((entry) => entry !== '');
}

export function listOf<T>(parse: Parser<T>, separator = /[\s,]+/): Parser<T[]> {
  return (text) =>
    split(text, separator).map((entry, index, entries) => {
      try {
        return parse(entry);
      } catch (error) {
        if (entries.length === 1 || !(error instanceof InvalidValue)) throw error;
        throw new InvalidValue(`(entry ${index + 1}) ${error.message}`);
      }
    });
}

export function secret(text: string): string {
  demand(text.length >= 32, `must have at least 32 characters. ${SECRET_ADVICE}`);
  return text;
}

export function headerSecret(text: string): string {
  demand(/^[!-~]+$/.test(text), 'is sent in an HTTP header, so it must be ASCII without spaces.');
  return secret(text);
}

export function password(text: string): string {
  demand([...text].length >= 12, 'must have at least 12 characters.');
  return text;
}

export function email(text: string): string {
  demand(/^[^\s@]+@[^\s@]+$/.test(text), 'must be an email address.');
  return text.toLowerCase();
}

export function bindAddress(text: string): string {
  const host = bareHost(text).toLowerCase();
  demand(isIP(host) || /^[\w.-]+$/.test(host), 'must be an IP address or a host name, with no port.');
  return host;
}

export function origin(text: string): string {
  demand(!text.includes('*'), 'must not contain "*". List each origin in full.');
  demand(
    /^https?:\/\//i.test(text) && URL.canParse(text),
    'must be a URL such as https://login.example.com.',
  );
  const url = new URL(text);
  demand(url.href === `${url.origin}/`, 'must be an origin only, with no path, query or user name.');
  return url.origin;
}

export function loopbackOrigin(text: string): string {
  const value = origin(text);
  demand(isLoopbackHost(new URL(value).hostname), 'must be a loopback URL, such as http://127.0.0.1:9000.');
  return value;
}

export function privateHost(text: string): string {
  const entry = parseHostEntry(text.replace(/^https?:\/\//i, '').replace(/\/$/, ''));
  demand(entry, 'must be a host name or IP address with an optional port, not a path, range or wildcard.');
  return entry.port === undefined ? entry.hostname : `${entry.hostname}:${entry.port}`;
}

export function serverUrl(...schemes: [string, ...string[]]): Parser<string> {
  return (text) => {
    const known = schemes.some((scheme) => text.startsWith(`${scheme}://`));
    demand(known, `must begin with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}.`);
    // PostgreSQL's URL for a socket file has a user and no host, which `URL` refuses.
    const parses = URL.canParse(text.replace('@/', '@localhost/')) && !text.includes('#');
    demand(parses && isDecodable(text), 'is not a valid URL. Percent-encode any / ? # or % in its password.');
    return text;
  };
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

export function redisUrl(text: string): string {
  serverUrl('redis', 'rediss')(text);
  const hasDatabasePath = URL.canParse(text) && /^\/?\d*$/.test(new URL(text).pathname);
  demand(hasDatabasePath, 'may have only a database number as its path.');
  return text;
}

export function trustProxy(text: string): boolean | number | string {
  const value = text.toLowerCase();
  if (NO.includes(value)) return false;
  if (YES.includes(value)) return true;
  if (/^\d+$/.test(value)) return Number(value);
  const entries = split(value, /[\s,]+/);
  demand(
    entries.length > 0 && entries.every(namesProxies),
    `must be true, false, a number of proxies, or a list of IP addresses, subnets and ${PROXY_RANGES.join(', ')}.`,
  );
  return entries.join(',');
}

function namesProxies(entry: string): boolean {
  return (
    PROXY_RANGES.includes(entry) || isIP(entry) > 0 || (ipaddr.isValidCIDR(entry) && !/\/0+$/.test(entry))
  );
}

export function oneOf(choices: string[]): Parser<string> {
  return (text) => {
    demand(choices.includes(text.toLowerCase()), `must be one of ${choices.join(', ')}.`);
    return text.toLowerCase();
  };
}

export const logLevel = oneOf(LOG_LEVELS);
