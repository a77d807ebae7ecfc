// The account page's part of the private API between the gate and the API.
import { z } from 'zod';

export const accountActionSchema = z.object({
  action: z.enum([
    'link',
    'unlink',
    'end_session',
    'end_other_sessions',
    'disconnect_app',
    'delete_account',
    'sign_out',
  ]),
  /** Whose page the form was on. Another user may have signed in since, in another tab. */
  user_id: z.string(),
  /** What the action is about, if that is not the whole account. */
  id: z.string().default(''),
});
export type AccountAction = z.infer<typeof accountActionSchema>;

export const accountViewSchema = z.enum(['overview', 'delete', 'data']);
export type AccountView = z.infer<typeof accountViewSchema>;

/** How the last action or login went. */
export const noticeSchema = z.object({
  messageKey: z.string(),
  isSuccess: z.boolean(),
  reference: z.string().optional(),
  /** The login hook's own words for the user. */
  hookMessage: z.string().optional(),
});
export type Notice = z.infer<typeof noticeSchema>;

/** A list is left out if the application does not offer its feature. */
export const accountSchema = z.object({
  user: z.object({
    id: z.string(),
    name: z.string(),
    email: z.string().nullable(),
    avatarUrl: z.string().nullable(),
  }),
  urls: z.record(accountViewSchema, z.string()),
  connections: z
    .array(
      z.object({
        id: z.string(),
        providerId: z.string(),
        providerName: z.string(),
        label: z.string().nullable(),
        obstacle: z.enum(['required', 'last']).nullable(),
      }),
    )
    .optional(),
  sessions: z
    .array(
      z.object({
        id: z.string(),
        isCurrent: z.boolean(),
        clientName: z.string(),
        userAgent: z.string().nullable(),
        ipAddress: z.string().nullable(),
        idleSeconds: z.number(),
      }),
    )
    .optional(),
  authorizedApps: z
    .array(
      z.object({
        id: z.string(),
        name: z.string(),
        resourceNames: z.array(z.string()),
        scopes: z.array(z.string()),
        idleSeconds: z.number(),
      }),
    )
    .optional(),
  /** Only then can the page tell which sessions are this browser's. */
  hasSingleSignOn: z.boolean(),
  mayDelete: z.boolean(),
});
export type Account = z.infer<typeof accountSchema>;
