import type { IncomingMessage, ServerResponse } from 'node:http';
import express, {
  type ErrorRequestHandler,
  type Express,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from 'express';
import helmet from 'helmet';
import type { Problem } from '../errors/problem.js';
import type { Logger } from '../logging/logger.js';
import type { Settings } from '../settings/settings.js';
import { isHttps, requestIdOf } from './request.js';
import { toProblem } from './unexpected.js';

export type Handler = (request: IncomingMessage, response: ServerResponse) => void;

/** What a route of `aheadOf` gets: none of Express's additions but the path's parameters. */
export type PlainRequest<Name extends string = never> = IncomingMessage & { params: Record<Name, string> };

/** The request id and the security headers that every listener sends. */
export function standardHeaders(publicUrl: string): RequestHandler {
  const secure = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
    },
    // Applications may sign in through a pop-up, which must keep its opener.
    crossOriginOpenerPolicy: false,
    strictTransportSecurity: isHttps(publicUrl) && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
  return (request, response, next) => {
    response.setHeader('X-Request-Id', requestIdOf(request));
    secure(request, response, next);
  };
}

export function createApp(publicUrl: string, trustProxy: Settings['trustProxy']): Express {
  return express().set('trust proxy', trustProxy).set('etag', false).use(standardHeaders(publicUrl));
}

/**
 * Serves `routes` without an Express application, and leaves the rest to `app`. An application swaps the prototypes of
 * each request and response, after which all of Node's HTTP code runs slowly on them.
 */
export function aheadOf(app: Express, routes: Router): Handler {
  return (request, response) =>
    void routes(request as Request, response as Response, (error) => {
      // An error that no handler took came after the answer had begun.
      if (error) response.destroy();
      else app(request, response);
    });
}

/** Making an Express application is too much work for each request. */
const requestPrototypes = new WeakMap<Settings, Request>();

/** Express's own `request.ip`, for requests that never reach it: a WebSocket's, or a protocol route's. */
export function clientAddress(settings: Settings, { headers, socket }: IncomingMessage): string | undefined {
  // Nothing else counts unless a proxy is trusted.
  if (!settings.trustProxy) return socket.remoteAddress;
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
