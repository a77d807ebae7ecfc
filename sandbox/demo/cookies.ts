import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { z } from 'zod';
import { DAY } from '../../src/platform/clock.js';
import type { SandboxOptions } from '../options.js';
import { createSealer, type SealedKind } from '../sealer.js';

const claimsSchema = z.record(z.string(), z.unknown());
export type Claims = z.infer<typeof claimsSchema>;

const sessionSchema = z.object({
  refreshToken: z.string(),
  accessClaims: claimsSchema,
  /** The end of the refresh token before this one, to show that it rotated. */
  previousTokenEnd: z.string().optional(),
  /** The account that was linked last, to show that it worked. */
  linked: z.object({ provider: z.string(), account: z.string() }).optional(),
});
export type Session = z.infer<typeof sessionSchema>;

interface SealedCookie<Value> {
  read(request: Request): Promise<Value | null>;
  write(response: Response, value: Value): Promise<void>;
  clear(response: Response): void;
}

/** Lax sends a cookie with the redirect back from Postern, but not with another site's form post. */
export function cookieFlags({ sandboxUrl }: SandboxOptions): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure: sandboxUrl.startsWith('https:') };
}

function sealedCookie<Value>(options: SandboxOptions, kind: SealedKind<Value>): SealedCookie<Value> {
  const sealer = createSealer(options, kind);
  const flags = cookieFlags(options);
  return {
    read: (request) => sealer.open(parse(request.get('Cookie') ?? '')[kind.name] ?? ''),
    async write(response, value) {
      response.cookie(kind.name, await sealer.seal(value), { ...flags, maxAge: kind.lifetime * 1000 });
    },
    clear(response) {
      response.clearCookie(kind.name, flags);
    },
  };
}

interface DemoCookies {
  session: SealedCookie<Session>;
  /** The ID token's claims. With a long picture URL, they and the session would overflow one cookie. */
  profile: SealedCookie<Claims>;
}

/** Cookies ignore ports, so the names must differ from those of the API and the gate. */
export function demoCookies(options: SandboxOptions): DemoCookies {
  return {
    session: sealedCookie(options, {
      name: 'postern_demo_session',
      schema: sessionSchema,
      lifetime: 90 * DAY,
    }),
    profile: sealedCookie(options, {
      name: 'postern_demo_profile',
      schema: claimsSchema,
      lifetime: 90 * DAY,
    }),
  };
}
