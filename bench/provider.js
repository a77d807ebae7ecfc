// The provider behind the login benchmark: the sandbox, in a process of its own.
import { randomUUID } from 'node:crypto';

/** @type {typeof import('../sandbox/app.js')} */
const { createSandbox } = await import(new URL('../dist/sandbox/app.js', import.meta.url).href);

const { ISSUER: sandboxUrl = '', GATE_URL: gateUrl = '' } = process.env;
const sandbox = await createSandbox({
  sandboxUrl,
  gateUrl,
  apiUrl: gateUrl,
  demoApplicationId: randomUUID(),
  secret: randomUUID(),
  clock: { now: () => new Date() },
});
sandbox.listen(Number(new URL(sandboxUrl).port), '127.0.0.1');
