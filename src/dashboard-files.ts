import { existsSync } from 'node:fs';
import express, { Router, type RequestHandler } from 'express';
import { packageFile } from './platform/package-file.js';
import { notFound } from './platform/problem.js';

const BUILT = packageFile('dist', 'dashboard');

function contentSecurityPolicy(apiUrl: string): string {
  return [
    "default-src 'self'",
    // The component library and GraphiQL's editor both write style elements.
    "style-src 'self' 'unsafe-inline'",
    // Users' avatars and applications' logos.
    "img-src 'self' https: data:",
    "font-src 'self' data:",
    `connect-src 'self' ${apiUrl.replace(/^http/, 'ws')}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Serves the built dashboard and GraphiQL. Any path that a browser asks for is one of the dashboard's pages. */
export function dashboardFiles(apiUrl: string): Router {
  const policy = contentSecurityPolicy(apiUrl);
  const page =
    (file: string): RequestHandler =>
    (request, response, next) => {
      const wantsPage =
        ['/', '/graphiql'].includes(request.path) || request.get('Accept')?.includes('text/html');
      if (!wantsPage || /^\/(api|assets|sanctum)\//.test(request.path)) return next();
      if (!existsSync(`${BUILT}/${file}`)) throw notFound('The built dashboard (npm run build)');
      response.set({ 'Content-Security-Policy': policy, 'Cache-Control': 'no-cache' });
      response.sendFile(file, {
        root: BUILT,
        cacheControl: false,
        acceptRanges: false,
        lastModified: false,
        etag: false,
      });
    };
  const assets = express.static(`${BUILT}/assets`, {
    immutable: true,
    maxAge: '1y',
    index: false,
    redirect: false,
    acceptRanges: false,
    // A worker runs under the policy that came with its own script.
    setHeaders: (response) => response.setHeader('Content-Security-Policy', policy),
  });
  return Router()
    .use('/assets', assets)
    .get('/graphiql', page('graphiql.html'))
    .get('/{*page}', page('index.html'));
}
