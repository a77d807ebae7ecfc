import express from 'express';
import { createRemoteJWKSet, errors, jwtVerify } from 'jose';

const { POSTERN_URL = 'http://localhost:8000', AUDIENCE, PORT = '3000' } = process.env;
// Without an expected audience, jose would accept tokens for every application.
if (!AUDIENCE) throw new Error('Set AUDIENCE to the application ID.');

// Create the key set once. It caches the keys, and fetches them again when a token uses an unknown key.
const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', POSTERN_URL));

/** @param {express.Request} request @param {express.Response} response @param {express.NextFunction} next */
async function requireUser(request, response, next) {
  const token = /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  try {
    const { payload } = await jwtVerify(token, keys, {
      issuer: POSTERN_URL,
      audience: AUDIENCE,
      typ: 'at+jwt',
      algorithms: ['RS256'],
    });
    response.locals.userId = payload.sub;
    next();
  } catch (error) {
    // If the keys cannot be fetched, the token may still be valid, so do not return 401.
    const outages = ['ERR_JWKS_TIMEOUT', 'ERR_JOSE_GENERIC'];
    if (!(error instanceof errors.JOSEError) || outages.includes(error.code)) throw error;
    response.status(401).set('WWW-Authenticate', 'Bearer error="invalid_token"').end();
  }
}

express()
  .get('/me', requireUser, (_request, response) => response.json({ userId: response.locals.userId }))
  .listen(Number(PORT), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Call http://localhost:${PORT}/me`);
  });
