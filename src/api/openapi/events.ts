import { z } from 'zod';
import { EVENT_TYPES, type EventType } from '../../model/events/event.js';
import { ADMIN_EVENTS } from './admin-events.js';
import type { EventDescription } from './event-fields.js';
import { emptyAnswer, jsonBody, parameters } from './operation.js';
import { MOMENT, named, text, UUID, type Properties, type Schema } from './schemas.js';
import { USER_EVENTS } from './user-events.js';

export const EVENTS: Record<EventType, EventDescription> = { ...USER_EVENTS, ...ADMIN_EVENTS };

/** `api_key.created` gives `ApiKeyCreatedEvent`. */
function schemaName(type: EventType): string {
  return `${type.replace(/(?:^|[._])(\w)/g, (_match, letter: string) => letter.toUpperCase())}Event`;
}

/**
 * Silent about other properties: `false` would make a validator refuse the fields of a later release, and `true`
 * would make generated types accept a misspelt name.
 */
export function extensible(properties: Properties): Schema {
  return { type: 'object', properties, required: Object.keys(properties) };
}

export function dataSchema(data: z.ZodObject): Schema {
  const { properties, required } = z.toJSONSchema(data, {
    // Zod adds long patterns beside formats, and the limit of a safe integer. Neither tells a reader anything.
    override({ jsonSchema }) {
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
    },
  });
  return {
    type: 'object',
    description: 'The fields that are specific to this event type.',
    properties: properties as Properties,
    required,
  };
}

function eventSchema(type: EventType): Schema {
  const { summary, data } = EVENTS[type];
  return {
    description: summary,
    ...extensible({ type: { ...text('The event type.'), const: type }, data: dataSchema(data) }),
  };
}

export function eventSchemas(): Properties {
  return {
    ...Object.fromEntries(EVENT_TYPES.map((type) => [schemaName(type), eventSchema(type)])),
    Event: {
      // Without a title, json-schema-to-typescript inlines the union and exports no name for it.
      title: 'Event',
      description:
        'The `type` and `data` of an event, from GraphQL or a webhook. A later version may add types, fields and enum values.',
      oneOf: EVENT_TYPES.map((type) => named(schemaName(type))),
      discriminator: {
        propertyName: 'type',
        mapping: Object.fromEntries(EVENT_TYPES.map((type) => [type, named(schemaName(type)).$ref])),
      },
    },
    WebhookEvent: {
      description: 'The body of a webhook request.',
      allOf: [
        named('Event'),
        extensible({
          id: { ...UUID, description: 'The event’s ID.' },
          created_at: { ...MOMENT, description: 'When the event happened.' },
        }),
      ],
    },
  };
}

export const SIGNATURE_HEADERS = {
  'webhook-timestamp': { ...text('When this request was signed, in Unix seconds.'), pattern: '^[0-9]+$' },
  'webhook-signature': text(
    'The signature: `v1,` followed by an HMAC-SHA256 in Base64. For a day after the ' +
      'secret is rotated, the header contains two signatures, separated by a space.',
  ),
};

export const webhooks = {
  event: {
    post: {
      operationId: 'receiveEvent',
      summary: 'Receive an event',
      description:
        'Postern signs each request according to the Standard Webhooks specification. An ' +
        'event can be delivered more than once, and events can arrive out of order.',
      tags: ['Webhooks'],
      security: [],
      parameters: parameters('header', {
        'webhook-id': { ...UUID, description: 'The event’s ID. It is the same in every delivery attempt.' },
        ...SIGNATURE_HEADERS,
      }),
      requestBody: jsonBody(named('WebhookEvent')),
      responses: {
        '2XX': emptyAnswer('Postern marks the event as delivered and ignores the response body.'),
        410: emptyAnswer('Postern disables the webhook.'),
        default: {
          description: 'Postern retries the delivery later.',
          headers: {
            'Retry-After': {
              description: 'When Postern should retry, as a number of seconds or an HTTP date.',
              schema: text(),
            },
          },
        },
      },
    },
  },
};
