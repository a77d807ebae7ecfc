// Email domains are compared whole, in lower case and in Punycode.
import { domainToASCII } from 'node:url';

/** Checked first, because `domainToASCII` also decodes `%2E`, and stops at `/` or `#`. */
const DOMAIN = /^[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)+$/u;
const MAX_DOMAIN_LENGTH = 253;

/** Undefined unless it is a domain name. A last dot changes nothing. */
export function toDomain(typed: string): string | undefined {
  const name = typed.replace(/\.$/, '');
  const ascii = DOMAIN.test(name) ? domainToASCII(name) : '';
  // Some characters turn into a dot or into nothing, and a number would be read as an IP address.
  const isName = DOMAIN.test(ascii) && ascii.length <= MAX_DOMAIN_LENGTH && !/\.\d+$/.test(ascii);
  return isName ? ascii : undefined;
}

export function domainOf(email: string | null | undefined): string | undefined {
  const [local, domain, ...rest] = email?.trim().split('@') ?? [];
  return local && domain && rest.length === 0 ? toDomain(domain) : undefined;
}

/** A provider with no domains may speak for any email. */
export function maySpeakFor(domains: string[], email: string | null): boolean {
  return domains.length === 0 || domains.includes(domainOf(email) ?? '');
}
