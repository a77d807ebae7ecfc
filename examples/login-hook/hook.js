import express from 'express';
import { Webhook } from 'standardwebhooks';

export function loginHook({ secret, findAccount }) {
  return express().post(
    '/login-hook',
    express.text({ type: 'application/json' }),
    async (request, response) => {
      let identity;
      try {
        ({ identity } = new Webhook(secret).verify(request.body, request.headers).data);
      } catch {
        return response.sendStatus(401);
      }
      // Anyone can put any email into an account somewhere, so use only a verified one.
      const account = identity.email_verified ? await findAccount(identity.email) : undefined;
      if (account?.isOverdue)
        return response.json({ deny: true, message: 'Your last invoice is still open.' });
      response.json({ claims: { plan: account?.plan ?? 'free' } });
    },
  );
}
