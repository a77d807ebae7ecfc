import { parse } from 'cookie';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { DAY, MINUTE } from '../../src/platform/clock.js';
import type { SandboxOptions } from '../options.js';
import { createSealer, type SealedKind } from '../sealer.js';
import type { PendingLogin } from './postern-client.js';

const claimsSchema = z.record(z.string(), z.unknown());
export type Claims = z.infer<typeof claimsSchema>;

const sessionSchema = z.object({
  refreshToken: z.string(),
  accessClaims: claimsSchema,
  /** The end of the refresh token before this one, to show that it rotated. */
  previousTokenEnd: z.string().optional(),
});
export type Session = z.infer<typeof sessionSchema>;

interface SealedCookie<Value> {
  read(request: Request): Promise<Value | null>;
  write(response: Response, value: Value): Promise<void>;
  clear(response: Response): void;
}

function sealedCookie<Value>(options: SandboxOptions, kind: SealedKind<Value>): SealedCookie<Value> {
  const sealer = createSealer(options, kind);
  // Lax sends the cookie with the redirect back from Postern, but not with another site's form post.
  const flags = { httpOnly: true, sameSite: 'lax', secure: options.sandboxUrl.startsWith('https:') } as const;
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
  login: SealedCookie<PendingLogin>;
  session: SealedCookie<Session>;
  /** The ID token's claims. With a long picture URL, they and the session would overflow one cookie. */
  profile: SealedCookie<Claims>;
}

/** Cookies ignore ports, so the names must differ from those of the API and the gate. */
export function demoCookies(options: SandboxOptions): DemoCookies {
  return {
    login: sealedCookie(options, {
      name: 'postern_demo_login',
      schema: z.object({ state: z.string(), nonce: z.string(), codeVerifier: z.string() }),
      lifetime: 15 * MINUTE,
    }),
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
