import type { IncomingMessage } from 'node:http';
import express, { type ErrorRequestHandler, type Express, type Request, type Response } from 'express';
import helmet from 'helmet';
import type { Problem } from '../errors/problem.js';
import type { Logger } from '../logging/logger.js';
import type { Settings } from '../settings/settings.js';
import { isHttps, requestIdOf } from './request.js';
import { toProblem } from './unexpected.js';

/** An Express application with the request id and the security headers that every listener sends. */
export function createApp(publicUrl: string, trustProxy: Settings['trustProxy']): Express {
  const app = express();
  app.set('trust proxy', trustProxy);
  app.set('etag', false);
  app.use((request, response, next) => {
    response.setHeader('X-Request-Id', requestIdOf(request));
    next();
  });
  app.use(
    helmet({
      contentSecurityPolicy: {
        useDefaults: false,
        directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
      },
      // Applications may sign in through a pop-up, which must keep its opener.
      crossOriginOpenerPolicy: false,
      strictTransportSecurity: isHttps(publicUrl) && { includeSubDomains: false },
      xFrameOptions: { action: 'deny' },
    }),
  );
  return app;
}

/** Making an Express application is too much work for each request. */
const requestPrototypes = new WeakMap<Settings, Request>();

/** Express's own `request.ip`, for requests that never reach it: a WebSocket's, or a protocol route's. */
export function clientAddress(settings: Settings, { headers, socket }: IncomingMessage): string | undefined {
  const prototype =
    requestPrototypes.get(settings) ?? express().set('trust proxy', settings.trustProxy).request;
  requestPrototypes.set(settings, prototype);
  return Object.assign(Object.create(prototype) as Request, { headers, socket }).ip;
}

export function answerErrors(
  log: Logger,
  send: (response: Response, problem: Problem) => void,
): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) next(error);
    else send(response, toProblem(error, log, requestIdOf(request)));
  };
}
