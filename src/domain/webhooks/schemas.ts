import { z } from 'zod';
import { EVENT_TYPES } from '../../model/events/event.js';
import { flag, optionalText, requiredText } from '../../platform/input.js';

const eventType = requiredText(100).pipe(
  z.enum([...EVENT_TYPES, '*'], { error: ({ input }) => `${JSON.stringify(input)} is not an event type.` }),
);

export const createWebhookSchema = z.object({
  url: requiredText(2048),
  events: z
    .array(eventType, 'Must be a list.')
    .min(1, 'Choose at least one event type, or "*" for all.')
    .transform((types): string[] => [...new Set(types)]),
  description: optionalText(200).optional(),
});

export const updateWebhookSchema = createWebhookSchema.extend({ isEnabled: flag }).partial();
