import { Stack, Text } from '@mantine/core';
import {
  AppWindow,
  ArrowUpRight,
  Blocks,
  Box,
  Braces,
  ChartColumn,
  KeyRound,
  LayoutGrid,
  Link2,
  Play,
  Rocket,
  ScrollText,
  Settings,
  ShieldCheck,
  ShieldUser,
  UserRound,
  Users,
  Webhook,
  type LucideIcon,
} from 'lucide-react';
import { use, type ReactNode } from 'react';
import { NavLink } from 'react-router';
import { AccountMenu } from './account-menu.js';
import { ApplicationSwitcher } from './application-switcher.js';
import { ApplicationContext, useSession, type CurrentApplication } from './context.js';
import classes from './shell.module.css';

interface LinkProps {
  to: string;
  icon: LucideIcon;
  label: string;
}

function PageLink({ to, icon: Icon, label, end }: LinkProps & { end?: boolean }): ReactNode {
  return (
    <NavLink to={to} end={end} className={classes.link}>
      <Icon /> {label}
    </NavLink>
  );
}

function OutsideLink({ to, icon: Icon, label }: LinkProps): ReactNode {
  return (
    <a href={to} target="_blank" rel="noreferrer" className={classes.link}>
      <Icon />{' '}
      <Text span inherit flex={1}>
        {label}
      </Text>{' '}
      <ArrowUpRight />
    </a>
  );
}

function Heading({ children }: { children: string }): ReactNode {
  return (
    <Text size="xs" c="dimmed" px={10} mt="md" mb={4}>
      {children}
    </Text>
  );
}

function ApplicationLinks({ path, isOwner }: CurrentApplication): ReactNode {
  return (
    <>
      <PageLink to={path} icon={ChartColumn} label="Overview" end />
      <PageLink to={`${path}/quickstart`} icon={Rocket} label="Quickstart" />
      <Heading>Sign-in</Heading>
      <PageLink to={`${path}/clients`} icon={AppWindow} label="Clients" />
      <PageLink to={`${path}/resources`} icon={Box} label="Resources" />
      <PageLink to={`${path}/providers`} icon={Blocks} label="Providers" />
      <PageLink to={`${path}/login-hook`} icon={ShieldCheck} label="Login hook" />
      <PageLink to={`${path}/users`} icon={Users} label="Users" />
      <PageLink to={`${path}/connections`} icon={Link2} label="Connections" />
      <PageLink to={`${path}/audit-log`} icon={ScrollText} label="Audit log" />
      <Heading>Application</Heading>
      <PageLink to={`${path}/webhooks`} icon={Webhook} label="Webhooks" />
      {isOwner && <PageLink to={`${path}/api-keys`} icon={KeyRound} label="API keys" />}
      <PageLink to={`${path}/members`} icon={ShieldUser} label="Members" />
      <PageLink to={`${path}/settings`} icon={Settings} label="Settings" />
    </>
  );
}

export function Sidebar(): ReactNode {
  const application = use(ApplicationContext);
  const { demoUrl } = useSession().server;
  const graphiqlUrl = application ? `/graphiql?application=${application.id}` : '/graphiql';
  return (
    <>
      {application && <ApplicationSwitcher current={application} />}
      <Stack component="nav" aria-label="Main" gap={2} flex={1}>
        {application ? (
          <ApplicationLinks {...application} />
        ) : (
          <>
            <PageLink to="/" icon={LayoutGrid} label="Applications" end />
            <PageLink to="/account" icon={UserRound} label="Account" />
          </>
        )}
        <Heading>Tools</Heading>
        <OutsideLink to={graphiqlUrl} icon={Braces} label="GraphiQL" />
        {demoUrl && <OutsideLink to={demoUrl} icon={Play} label="Demo login" />}
      </Stack>
      <AccountMenu />
    </>
  );
}
