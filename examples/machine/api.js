import express from 'express';
import { createRemoteJWKSet, errors, jwtVerify } from 'jose';

const { POSTERN_URL = 'http://localhost:8000', PORT = '3000' } = process.env;
const url = `http://localhost:${PORT}/reports`;
const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', POSTERN_URL));
const checks = { issuer: POSTERN_URL, audience: url, typ: 'at+jwt', algorithms: ['RS256'] };

express()
  .get('/reports', async (request, response) => {
    const token = /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
    try {
      const { payload } = await jwtVerify(token, keys, checks);
      if (String(payload.scope).split(' ').includes('reports:read')) response.json({ caller: payload.sub });
      else response.status(403).set('WWW-Authenticate', 'Bearer error="insufficient_scope"').end();
    } catch (error) {
      // If Postern's keys cannot be fetched, the token may still be valid, so do not return 401.
      const outages = ['ERR_JWKS_TIMEOUT', 'ERR_JOSE_GENERIC'];
      if (!(error instanceof errors.JOSEError) || outages.includes(error.code)) throw error;
      response.status(401).set('WWW-Authenticate', 'Bearer error="invalid_token"').end();
    }
  })
  .listen(Number(PORT), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`The API is at ${url}`);
  });
