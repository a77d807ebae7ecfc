import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { send, type Answer } from '../support/browser.js';

export type OpenApiChecker = Awaited<ReturnType<typeof loadOpenApi>>;

/** Holds answers and request bodies against the document that a running Postern serves. */
export async function loadOpenApi(apiUrl: string) {
  const { body: document } = await send(`${apiUrl}/openapi.json`);
  const ajv = new Ajv2020({ strict: true, allowUnionTypes: true, allErrors: true });
  addFormats(ajv);
  // OpenAPI's hint for generators. The `oneOf` beside it does the validating.
  ajv.addKeyword('discriminator');
  const inline = (schema: object): object =>
    JSON.parse(JSON.stringify(schema), (_key, value) =>
      value?.$ref ? inline(document.components.schemas[value.$ref.split('/').pop()]) : value,
    );
  const compile = (schema: object) => ajv.compile(inline(schema));
  const mistakesIn = (value: unknown, schema: object) => {
    const validate = compile(schema);
    return validate(value) ? [] : validate.errors;
  };
  const operations = Object.entries<object>(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ method, path, ...operation })),
  );
  const succeeded = new Set<string>();

  function operationAt(method: string, url: string) {
    const { origin, pathname } = new URL(url);
    const operation = operations.find(
      (it) =>
        it.method === method.toLowerCase() &&
        (it.servers ?? document.servers).some((server) => server.url === origin) &&
        new RegExp(`^${it.path.replace(/{\w+}/g, '[^/]+')}$`).test(pathname),
    );
    if (!operation) throw new Error(`The document has no ${method} ${url}`);
    return operation;
  }

  /** Everything in which an exchange departs from the document. `sent` is checked if it was accepted. */
  function departures(method: string, url: string, answer: Answer, sent?: object) {
    const { operationId, responses, requestBody } = operationAt(method, url);
    const listed = responses[answer.status];
    if (!listed) return [`${operationId} lists no status ${answer.status}`];
    const { content, headers = {} } = document.components.responses[listed.$ref?.split('/').pop()] ?? listed;
    const found: unknown[] = Object.keys(headers).filter((name) => !answer.headers.has(name));
    const media = content?.[answer.headers.get('content-type')?.split(';')[0] ?? ''];
    if (media) found.push(...mistakesIn(answer.body ?? answer.text, media.schema));
    else if (content || answer.text) found.push(`${operationId} lists no such content`);
    if (answer.status < 400) {
      succeeded.add(operationId);
      if (sent) found.push(...mistakesIn(sent, requestBody.content['application/json'].schema));
    }
    return found;
  }

  return {
    document,
    operations,
    compile,
    mistakesIn,
    departures,
    neverSucceeded: () => operations.map(({ operationId }) => operationId).filter((id) => !succeeded.has(id)),
  };
}
