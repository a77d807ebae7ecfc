import express from 'express';
import { Webhook } from 'standardwebhooks';

/** @typedef {{ identity: { email: string, email_verified: boolean } }} Login */

/** @param {{ secret: string, findAccount: (email: string) => Promise<{ plan: string, isOverdue: boolean } | undefined> }} options */
export function loginHook({ secret, findAccount }) {
  /** @param {express.Request} request */
  function verify({ body, headers }) {
    try {
      const message = new Webhook(secret).verify(body, /** @type {Record<string, string>} */ (headers));
      return /** @type {{ data: Login }} */ (message).data;
    } catch {
      return undefined;
    }
  }

  const rawJson = express.text({ type: 'application/json' });
  return express().post('/login-hook', rawJson, async (request, response) => {
    const login = verify(request);
    if (!login) return response.sendStatus(401);
    // Some providers let users enter any email address, so trust only a verified email address.
    const { email, email_verified } = login.identity;
    const account = email_verified ? await findAccount(email) : undefined;
    if (account?.isOverdue) return response.json({ deny: true, message: 'Your last invoice is still open.' });
    return response.json({ claims: { plan: account?.plan ?? 'free' } });
  });
}
