// A cookie for each login that is under way, named for its `state`, so that one tab cannot overwrite another's.
import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { z } from 'zod';
import { HOUR } from '../../src/platform/clock.js';
import type { SandboxOptions } from '../options.js';
import { createSealer, type Sealer } from '../sealer.js';
import { cookieFlags } from './cookies.js';
import type { PendingLogin } from './postern-client.js';

const PREFIX = 'postern_demo_login_';
const NAME = new RegExp(`^${PREFIX}[\\w-]+$`);
/** Longer than Postern's 10 minutes, which begin anew when the user reloads its page or goes back to it. */
const LIFETIME = HOUR;
/** Abandoned logins must not grow the Cookie header until a server refuses it. */
const MAX_PENDING = 10;

const schema = z.object({
  state: z.string(),
  nonce: z.string(),
  codeVerifier: z.string(),
  linkTo: z.string().optional(),
});

export class PendingLogins {
  private readonly sealer: Sealer<PendingLogin>;
  private readonly flags: CookieOptions;

  constructor(options: SandboxOptions) {
    this.sealer = createSealer(options, { name: PREFIX, schema, lifetime: LIFETIME });
    this.flags = { ...cookieFlags(options), path: '/demo' };
  }

  async add(request: Request, response: Response, pending: PendingLogin): Promise<void> {
    // Browsers send the oldest first.
    const names = Object.keys(parse(request.get('Cookie') ?? '')).filter((name) => NAME.test(name));
    for (const name of names.slice(0, 1 - MAX_PENDING)) response.clearCookie(name, this.flags);
    const value = await this.sealer.seal(pending);
    response.cookie(PREFIX + pending.state, value, { ...this.flags, maxAge: LIFETIME * 1000 });
  }

  /** The login that this callback answers, if this browser began it. */
  async find(request: Request): Promise<PendingLogin | null> {
    const { state } = request.query;
    if (typeof state !== 'string') return null;
    const pending = await this.sealer.open(parse(request.get('Cookie') ?? '')[PREFIX + state] ?? '');
    return pending?.state === state ? pending : null;
  }

  remove(response: Response, { state }: PendingLogin): void {
    response.clearCookie(PREFIX + state, this.flags);
  }
}
