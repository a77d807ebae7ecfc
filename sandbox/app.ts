import express from 'express';
import { sendPage } from '../src/platform/pages/send.js';
import { demoRoutes } from './demo/routes.js';
import type { SandboxOptions } from './options.js';
import { problemPage } from './problem-page.js';
import { providerRoutes } from './provider/routes.js';
import { deriveSigningKey } from './provider/signing-key.js';

/** The sandbox provider and the demo application. Anyone can be anyone here: for `postern dev` only. */
export async function createSandbox(options: SandboxOptions): Promise<express.Express> {
  const app = express();
  app.disable('x-powered-by');
  app.use(providerRoutes(options, await deriveSigningKey(options.secret)));
  app.use(demoRoutes(options));
  app.use((_request, response) => {
    const problem = { title: 'Page not found', message: 'The sandbox has no page at this URL.' };
    sendPage(response, 404, problemPage(problem));
  });
  return app;
}
