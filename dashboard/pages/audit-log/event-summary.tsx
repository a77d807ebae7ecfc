import { ThemeIcon } from '@mantine/core';
import {
  AppWindow,
  Blocks,
  Bot,
  Box,
  Download,
  KeyRound,
  Link2,
  LogIn,
  Monitor,
  Settings,
  ShieldCheck,
  ShieldUser,
  TriangleAlert,
  Upload,
  UserRound,
  UsersRound,
  Webhook,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { EventEntryFragment } from '../../generated/graphql.js';
import { useApplication, type CurrentApplication } from '../../shell/context.js';
import { Identity, nameOf } from '../../ui/identity.js';
import { TONES } from '../../ui/status.js';
import { countOf, sentenceCase } from '../../ui/words.js';
import { admissionDetailsOf } from './admission-details.js';
import { endReasonOf } from './end-reason.js';
import { causeOf } from './failure-cause.js';
import { hookDetailsOf } from './hook-details.js';

/** By the whole type, or by its subject. */
const ICONS: Record<string, LucideIcon> = {
  'user.login': LogIn,
  'user.groups_changed': UsersRound,
  'users.imported': Upload,
  'users.exported': Download,
  'application.secret_rotated': AppWindow,
  'client.blocked': Bot,
  'client.unblocked': Bot,
  client: AppWindow,
  resource: Box,
  user: UserRound,
  connection: Link2,
  session: Monitor,
  browser_session: Monitor,
  provider: Blocks,
  member: ShieldUser,
  api_key: KeyRound,
  webhook: Webhook,
  login_hook: ShieldCheck,
};

/** Where the type's own words would not do. */
const TITLES: Record<string, string> = {
  'user.login': 'User signed in',
  'user.groups_changed': 'User’s groups changed',
  'application.secret_rotated': 'Client secret rotated',
  'client.blocked': 'Third-party client blocked',
  'client.unblocked': 'Third-party client unblocked',
  'member.ownership_reserved': 'Ownership reserved for a future admin',
  'member.reservation_cancelled': 'Reserved ownership cancelled',
  'member.sign_in_failed': 'Member’s sign-in failed',
  'member.password_changed': 'Member’s password changed',
  'member.totp_enabled': 'Member turned on two-factor authentication',
  'member.totp_disabled': 'Member turned off two-factor authentication',
  'member.totp_locked': 'Member locked out after wrong authentication codes',
  'webhook.disabled': 'Webhook disabled by its receiver',
  'login_hook.created': 'Login hook set up',
  'login_hook.failed': 'Call to the login hook failed',
  'login_hook.deleted': 'Login hook removed',
  'session.logout_undelivered': 'Back-channel logout failed',
};

export function titleOf({ type }: { type: string }): string {
  return TITLES[type] ?? sentenceCase(type).replace('Api key', 'API key');
}

/** An unfinished import is still running, or was stopped. */
function importDetailOf({ created, is_finished }: EventEntryFragment['data']): string {
  return `${countOf(Number(created), 'user')} created${is_finished ? '' : ' · Not finished'}`;
}

function detailOf(event: EventEntryFragment, { clients, resources }: CurrentApplication): string {
  const { type, user, data } = event;
  if (type === 'users.imported') return importDetailOf(data);
  const subject = user ? nameOf(user) : (data.name ?? data.email ?? data.host);
  // On every login, the name of the only client would say nothing.
  const namesClient = type.startsWith('client.') ? !subject : clients.length > 1;
  const client = namesClient && clients.find(({ id }) => id === data.client_id)?.name;
  const resource = type.startsWith('resource.')
    ? data.url
    : resources.find(({ id }) => id === data.resource_id)?.name;
  const cause = typeof data.error_code === 'string' && causeOf(data.error_code);
  const miss = type === 'session.logout_undelivered' && data.reason;
  const parts = [
    subject,
    client,
    // The isolates keep a name in another script from reordering the line.
    typeof data.client_name === 'string' && `Third-party client “\u2068${data.client_name}\u2069”`,
    resource,
    data.slug ?? data.provider,
    typeof data.required_provider === 'string' ? `Must sign in with ${data.required_provider}` : cause,
    data.single_sign_on === true && 'Single sign-on',
    miss,
    type.startsWith('member.') && data.ip_address,
    endReasonOf(event),
    ...admissionDetailsOf(event),
    ...hookDetailsOf(event),
  ];
  return parts.filter((part) => typeof part === 'string').join(' · ');
}

export function EventSummary({ event }: { event: EventEntryFragment }): ReactNode {
  const application = useApplication();
  const isTrouble = /failed|refused|reuse_detected|_locked|undelivered|webhook.disabled/.test(event.type);
  const Icon = isTrouble
    ? TriangleAlert
    : (ICONS[event.type] ?? ICONS[event.type.split('.')[0] ?? ''] ?? Settings);
  const picture = (
    <ThemeIcon variant="default" size={32} c={isTrouble ? TONES.bad : TONES.neutral}>
      <Icon />
    </ThemeIcon>
  );
  return <Identity picture={picture} name={titleOf(event)} detail={detailOf(event, application)} />;
}
