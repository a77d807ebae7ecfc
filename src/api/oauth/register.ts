import { registerClient, takesRegistrations } from '../../domain/resources/registration.js';
import { clientAddress } from '../../platform/http/app.js';
import { readJson } from '../../platform/http/body.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import { throttle } from '../../platform/limits/throttle.js';
import { MAX_PUBLIC_DOCUMENT_BYTES } from '../../platform/outbound/public-outbound.js';
import type { Endpoint } from './endpoint.js';
import { RouteError } from './refusals.js';

/** RFC 7591 §3 */
export const register: Endpoint = async (runtime, request) => {
  const fields = await readJson(request, MAX_PUBLIC_DOCUMENT_BYTES);
  if (!(await takesRegistrations(runtime)))
    throw new RouteError(
      'access_denied',
      'Dynamic client registration is disabled, because no resource allows third-party clients.',
      { status: 403 },
    );
  const address = addressKey(clientAddress(runtime.settings, request));
  await throttle(
    runtime.limits.registrationsByAddress,
    address,
    'registrations in an hour from this IP address',
  );
  return registerClient(runtime, fields);
};
