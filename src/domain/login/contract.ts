// The private API between the gate and the API. Each call returns what the gate does next.
import { z } from 'zod';
import {
  failureSchema,
  identitySchema,
  loginResultSchema,
  stepSchema,
  upstreamLoginSchema,
} from '../../upstream/contract.js';
import { accountActionSchema, accountSchema, accountViewSchema, noticeSchema } from './account-contract.js';

/** The values of a browser's cookies. It has several if logins began at the same moment in several tabs. */
const browser = z.array(z.string()).max(50);

export const MAX_SESSION_COOKIES = 10;

/** What it takes to start a browser session, or to sign in from one. */
const visitorSchema = z.object({
  /** A browser has several if logins ended at the same moment in several tabs. */
  sessionCookies: z.array(z.string()).max(MAX_SESSION_COOKIES).optional(),
  ipAddress: z.string().optional(),
  userAgent: z.string().optional(),
});
export type Visitor = z.infer<typeof visitorSchema>;
const visitor = visitorSchema.shape;

/** The request is another site's form post, with which browsers send no SameSite=Lax cookie. */
const mayLackCookies = z.boolean().optional();

/** The browser's new cookie, after a login that started a browser session. */
const sessionCookie = z.string().optional();

/** As the login asked. Steps that may end in a page bring it back. */
const uiLocales = z.string().optional();

/** What `claim` knew of an attempt. The gate hands it back, so that `complete` can read all that it needs at once. */
const claimed = z.object({
  applicationId: z.uuid(),
  clientId: z.uuid(),
  providerConfigId: z.uuid().nullable(),
  /** Only for an application's own login, where the identity's lock comes next. */
  providerId: z.string().optional(),
});
export type Claimed = z.infer<typeof claimed>;

/**
 * Whose login a page is part of. It travels in links and forms, so that an error page still finds the application when
 * the login itself is forgotten. Anyone can write one, so it only picks a brand and among registered URIs.
 */
export const trailSchema = z.object({
  /** One of the application's own clients. The default one stands in for an outside client. */
  client_id: z.uuid(),
  /** `login` leads back to the client, `device` to the form for a code, `account` to the account page, and `other` nowhere. */
  flow: z.enum(['login', 'device', 'account', 'other']),
});
export type Trail = z.infer<typeof trailSchema>;
const trail = trailSchema.optional();

export const LOGIN_CALLS = {
  /** An application sent its user to the authorize route. */
  begin: z.object({ parameters: z.record(z.string(), z.unknown()), browser, mayLackCookies, ...visitor }),
  /** The user decided on an outside client. */
  consent: z.object({ request: z.string(), decision: z.enum(['allow', 'deny']), browser, trail, ...visitor }),
  /** The user picked a provider, typed an email, or opened a test login. */
  choose: z.object({
    picked: z.union([z.object({ slug: z.string() }), z.object({ email: z.string() })]),
    handle: z.string(),
    browser,
    trail,
  }),
  /** The provider sent the user back. Succeeds once for each attempt. */
  claim: z.object({ slug: z.string(), applicationId: z.string(), state: z.string(), browser }),
  /** The gate has the provider's verdict. */
  complete: z.object({
    attemptId: z.uuid(),
    claimed: claimed.optional(),
    result: loginResultSchema,
    ...visitor,
  }),
  /** The user typed a device's code, or decided on it. */
  device: z.object({
    typedCode: z.string(),
    decision: z.enum(['allow', 'deny']).optional(),
    uiLocales,
    browser,
    ...visitor,
  }),
  /** An application sent its user to sign out. */
  logout: z.object({ parameters: z.record(z.string(), z.unknown()), mayLackCookies, ...visitor }),
  /** The user was asked whether to sign out. */
  confirmLogout: z.object({ request: z.string(), decision: z.enum(['allow', 'deny']), trail, ...visitor }),
  /** A visitor opened the account page, or posted one of its forms. */
  account: z.object({
    applicationId: z.string(),
    view: accountViewSchema,
    parameters: z.record(z.string(), z.unknown()),
    posted: accountActionSchema.optional(),
    browser,
    ...visitor,
  }),
  /** The gate refused a form, or cannot open a result page, and needs the way on. */
  lost: z.object({ what: z.enum(['form', 'page']), trail }),
};
export type LoginCall = keyof typeof LOGIN_CALLS;
export type LoginCallInput<Call extends LoginCall> = z.infer<(typeof LOGIN_CALLS)[Call]>;

const branding = z.object({
  name: z.string(),
  logoUrl: z.string().nullable(),
  color: z.string().nullable(),
  termsUrl: z.string().nullish(),
  privacyUrl: z.string().nullish(),
  supportUrl: z.string().nullish(),
});

/** What a page says. */
const pageText = z.object({
  /** In English, for a gate that lacks these messages, and for admins. */
  title: z.string(),
  message: z.string(),
  wording: z
    .object({
      title: z.string(),
      sentences: z.array(z.string()),
      values: z.record(z.string(), z.string()).optional(),
      /** For the application's developer, and so in English. */
      detail: z.string().optional(),
    })
    .optional(),
});

/** With `response_mode=form_post`, the fields that are posted to the URL beside it. */
const form = z.record(z.string(), z.string()).optional();
const answer = z.object({ url: z.string(), form });
const wayBack = z.object({
  returnUrl: z.string().optional(),
  returnForm: form,
  /** Left out where it leads to the application itself. */
  returnsTo: z.enum(['outside_client', 'device_page', 'account_page']).optional(),
});

const consentTerms = z.object({
  /** The client's own claim. */
  clientName: z.string(),
  /** Null for a client that registered. */
  documentHost: z.string().nullable(),
  /** The redirect URI's host, or an app's own scheme. */
  returnsTo: z.string(),
  returnsToDevice: z.boolean(),
  resource: z.object({ name: z.string(), url: z.string() }),
  standardScopes: z.array(z.string()),
  resourceScopes: z.array(z.object({ name: z.string(), description: z.string().nullable() })),
  /** Where the resource may act as the user. */
  providers: z.array(z.string()),
});

export const nextStepSchema = z.discriminatedUnion('step', [
  z.object({
    step: z.literal('ask_for_consent'),
    application: branding,
    terms: consentTerms,
    request: z.string(),
    trail,
  }),
  z.object({
    step: z.literal('show_chooser'),
    applicationId: z.string(),
    application: branding,
    providers: z.array(
      z.object({ slug: z.string(), providerId: z.string(), name: z.string(), url: z.string() }),
    ),
    /** Set if some provider has email domains. */
    emailForm: z.object({ fields: z.record(z.string(), z.string()) }).optional(),
    /** What was typed into that form, and led to no provider. */
    unknownEmail: z.string().optional(),
    /** The user has just tried another provider, and must use this one. */
    isRequired: z.boolean().optional(),
    isLinking: z.boolean().optional(),
    /** Only in a login for the account page. */
    notice: noticeSchema.optional(),
    uiLocales,
    ...wayBack.shape,
    trail,
  }),
  z.object({
    step: z.literal('go_to_provider'),
    attemptId: z.string(),
    login: upstreamLoginSchema,
    uiLocales,
  }),
  z.object({
    step: z.literal('exchange_code'),
    attemptId: z.string(),
    login: upstreamLoginSchema,
    claimed: claimed.optional(),
    uiLocales,
  }),
  z.object({
    step: z.literal('return_to_application'),
    uiLocales,
    ...answer.shape,
    /** Set after a login that succeeded, for the chooser to mark next time. */
    used: z.object({ applicationId: z.string(), slug: z.string() }).optional(),
    sessionCookie,
  }),
  /** From the gate's own site, so that it brings the cookies. */
  z.object({
    step: z.literal('repeat_request'),
    path: z.string(),
    parameters: z.record(z.string(), z.string()),
  }),
  z.object({
    step: z.literal('confirm_logout'),
    /** Left out where the browser is signed in to several, and the request names none. */
    application: branding.optional(),
    request: z.string(),
    trail,
  }),
  z.object({
    step: z.literal('show_report'),
    application: branding,
    providerId: z.string(),
    providerName: z.string(),
    callbackUrl: z.string(),
    report: z.object({
      status: z.enum(['passed', 'failed']),
      steps: z.array(stepSchema),
      failure: failureSchema.nullable(),
      identity: identitySchema.nullable(),
      scopes: z.array(z.string()),
      hasRefreshToken: z.boolean(),
    }),
  }),
  z.object({
    step: z.literal('show_error'),
    ...pageText.shape,
    uiLocales,
    application: branding.optional(),
    ...wayBack.shape,
    /** For a device's login, which has no application to take these. */
    reference: z.string().optional(),
    retryUrl: z.string().optional(),
    /** The login hook's own words for the user. */
    hookMessage: z.string().optional(),
    trail,
  }),
  /** No device waits under the code that was typed. */
  z.object({ step: z.literal('ask_for_user_code') }),
  z.object({
    step: z.literal('confirm_device'),
    application: branding,
    clientName: z.string(),
    userCode: z.string(),
    deviceAddress: z.string().nullable(),
    trail,
  }),
  z.object({
    step: z.literal('show_notice'),
    ...pageText.shape,
    /** For the application's developer. */
    note: z.string().optional(),
    isSuccess: z.boolean(),
    sessionCookie,
    application: branding.optional(),
    returnUrl: z.string().optional(),
    trail,
  }),
  z.object({
    step: z.enum(['show_account', 'confirm_deletion']),
    application: branding,
    account: accountSchema,
    notice: noticeSchema.optional(),
    returnUrl: z.string().optional(),
    trail: trailSchema,
  }),
  z.object({ step: z.literal('download_data'), json: z.string() }),
]);
export type NextStep = z.infer<typeof nextStepSchema>;
export const STEPS_WITHOUT_PAGE = [
  'go_to_provider',
  'exchange_code',
  'repeat_request',
  'download_data',
] as const;
/** The steps that end in a page. A `return_to_application` does only if it has a form. */
export type PageStep = Exclude<NextStep, { step: (typeof STEPS_WITHOUT_PAGE)[number] }>;
export type AccountStep = Extract<NextStep, { account: unknown }>;
export type ChooserStep = Extract<NextStep, { step: 'show_chooser' }>;
export type NoticeStep = Extract<NextStep, { step: 'show_notice' }>;
export type Branding = z.infer<typeof branding>;
export type Answer = z.infer<typeof answer>;
export type WayBack = z.infer<typeof wayBack>;
export type ConsentTerms = z.infer<typeof consentTerms>;
export type PageText = z.infer<typeof pageText>;
