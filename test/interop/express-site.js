// A site on express-openid-connect, which Jest cannot load. It takes ISSUER_BASE_URL, BASE_URL, CLIENT_ID,
// CLIENT_SECRET and SECRET from the environment.
import express from 'express';
import openid from 'express-openid-connect';

const loggedOut = new Map();
const store = {
  get: async (id) => loggedOut.get(id),
  set: async (id, value) => void loggedOut.set(id, value),
  destroy: async (id) => void loggedOut.delete(id),
};

express()
  .use(
    openid.auth({
      authorizationParams: { response_type: 'code', scope: 'openid email' },
      authRequired: false,
      attemptSilentLogin: true,
      backchannelLogout: { store },
    }),
  )
  .get('/', (request, response) => response.send(`<h1>Express: ${request.oidc.user?.email ?? 'nobody'}</h1>`))
  .listen(Number(new URL(process.env.BASE_URL).port), '127.0.0.1');
