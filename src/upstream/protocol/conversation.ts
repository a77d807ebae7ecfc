import type { Clock } from '../../platform/clock.js';
import { OutboundError } from '../../platform/outbound/failures.js';
import type { OutboundAnswer, OutboundFetch } from '../../platform/outbound/outbound.js';
import type { ProviderClient } from '../contract.js';
import type { Call, ProviderDefinition } from '../kit/definition.js';
import { isObject, parseJson, pick, type JsonObject } from '../kit/json.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import { readError, refusalProblem } from './diagnosis.js';
import type { Secrets } from './secrets.js';

export interface UpstreamOptions {
  fetch: OutboundFetch;
  clock: Clock;
  /** An origin that stands in for every https host of a provider. */
  emulator?: string;
  /** The issuer of the `sandbox` provider, where one runs. */
  sandboxUrl?: string;
}

const FORM = 'application/x-www-form-urlencoded';
const SIGNED_JWT = /^ey[\w-]+\.[\w-]+\.[\w-]*$/;
const OUTBOUND_ADVICE: Partial<Record<OutboundError['reason'], string>> = {
  blocked: 'Use a public https URL, or add the host to POSTERN_ALLOW_PRIVATE_HOSTS.',
  proxy: 'Ask your Postern operator to check the outbound proxy and its rules, or add the host to NO_PROXY.',
  untrusted:
    'If a private certificate authority issued the certificate, set NODE_EXTRA_CA_CERTS to that authority’s PEM file and restart Postern. Otherwise, configure the provider’s server to send its full certificate chain.',
};
const TOKEN_FIELDS = ['access_token', 'refresh_token', 'id_token'];

/** A signed JWT stays text, for the caller to verify. */
function parseBody(text: string, contentType: string): unknown {
  if (SIGNED_JWT.test(text)) return text;
  const isForm = contentType.startsWith(FORM) || /^(access_token|error)=/.test(text);
  return parseJson(text) ?? (isForm ? Object.fromEntries(new URLSearchParams(text)) : undefined);
}

/** The requests of one login, refresh, revocation or check. Every way they can fail is a ProviderFailure. */
export class Conversation {
  constructor(
    readonly options: UpstreamOptions,
    readonly provider: ProviderDefinition,
    readonly client: ProviderClient,
    readonly secrets: Secrets,
  ) {
    secrets.add(client.clientSecret);
  }

  /** Where a request for this URL really goes. */
  route(url: URL): string {
    const { emulator } = this.options;
    if (!emulator || url.protocol !== 'https:') return url.href;
    return `${new URL(emulator).origin}/${url.host}${url.pathname}${url.search}${url.hash}`;
  }

  /** Sends a call, which messages name as `what`, and gives the body of a successful answer. */
  async send(what: string, call: Call): Promise<unknown> {
    return (await this.sendForHeaders(what, call)).body;
  }

  async sendForHeaders(
    what: string,
    call: Call,
  ): Promise<{ body: unknown; headers: OutboundAnswer['headers'] }> {
    const response = await this.transmit(what, call);
    const text = response.text.trim();
    const body = parseBody(text, response.headers['content-type'] ?? '');
    this.secrets.add(...TOKEN_FIELDS.map((field) => pick(body, field)));

    const { status } = response;
    const isRedirect = status >= 300 && status < 400;
    if (isRedirect || (text.startsWith('<') && status < 500 && status !== 401 && status !== 429)) {
      const answer = isRedirect ? 'a redirect' : 'a web page';
      throw new ProviderFailure(
        'invalid_answer',
        `${this.provider.name} responded to ${what} with ${answer} (HTTP ${status}).`,
      );
    }
    const error = readError(status, body);
    if (error) throw refusalProblem(this, error, { what, sentCredentials: call.auth !== undefined });
    return { body, headers: response.headers };
  }

  async fetchObject(what: string, call: Call): Promise<JsonObject> {
    return this.requireObject(what, await this.send(what, call));
  }

  requireObject(what: string, body: unknown): JsonObject {
    if (isObject(body)) return body;
    throw new ProviderFailure(
      'invalid_answer',
      `${this.provider.name} did not respond to ${what} with a JSON object.`,
    );
  }

  private async transmit(what: string, plainCall: Call): Promise<OutboundAnswer> {
    const call = this.withCredentials(plainCall);
    const url = new URL(call.url);
    for (const [name, value] of Object.entries(call.query ?? {})) url.searchParams.set(name, value);
    const body = call.json
      ? JSON.stringify(call.json)
      : call.form && new URLSearchParams(call.form).toString();
    const headers = {
      accept: 'application/json',
      ...(this.provider.userAgent && { 'user-agent': this.provider.userAgent(this.client) }),
      ...(body !== undefined && { 'content-type': call.json ? 'application/json' : FORM }),
      ...(call.bearer !== undefined && { authorization: `Bearer ${call.bearer}` }),
      ...call.headers,
    };
    const method = call.method ?? (body === undefined ? 'GET' : 'POST');
    try {
      return await this.options.fetch(this.route(url), { method, headers, body });
    } catch (error) {
      if (!(error instanceof OutboundError)) throw error;
      const cause = error.reason === 'too_large' ? 'invalid_answer' : 'provider_unreachable';
      throw new ProviderFailure(
        cause,
        `${this.provider.name} sent no usable response to ${what}: ${error.message}`,
        {
          advice: OUTBOUND_ADVICE[error.reason],
        },
      );
    }
  }

  private withCredentials(call: Call): Call {
    if (!call.auth) return call;
    const { clientId, clientSecret } = this.client;
    if (call.auth === 'body' || !clientSecret) {
      const names = this.provider.credentialNames ?? { id: 'client_id', secret: 'client_secret' };
      const credentials = { [names.id]: clientId, ...(clientSecret && { [names.secret]: clientSecret }) };
      const place = call.form ? 'form' : 'query';
      return { ...call, [place]: { ...call[place], ...credentials } };
    }
    // Unlike openid-client's encoder, this one leaves - _ . alone, which servers that never decode need.
    const encode = call.auth === 'basic' ? encodeURIComponent : String;
    const basic = Buffer.from(`${encode(clientId)}:${encode(clientSecret)}`).toString('base64');
    this.secrets.add(basic);
    return Object.assign({}, call, { headers: { authorization: `Basic ${basic}`, ...call.headers } });
  }
}
