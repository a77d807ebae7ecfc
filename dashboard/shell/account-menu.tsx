import { Menu, UnstyledButton, useMantineColorScheme } from '@mantine/core';
import { Check, Ellipsis, LogOut, Monitor, Moon, Sun, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { signOut } from '../api/sign-in.js';
import { notifyFailure } from '../forms/notify.js';
import { PersonIdentity } from '../ui/identity.js';
import { useSession } from './context.js';
import classes from './shell.module.css';

const THEMES = [
  { scheme: 'light', label: 'Light', icon: Sun },
  { scheme: 'dark', label: 'Dark', icon: Moon },
  { scheme: 'auto', label: 'System', icon: Monitor },
] as const;

export function AccountMenu(): ReactNode {
  const { viewer } = useSession();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  return (
    <Menu width="target" position="top" shadow="md">
      <Menu.Target>
        <UnstyledButton className={classes.picker} title="Account menu">
          {viewer && <PersonIdentity person={viewer} />}
          <Ellipsis />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Theme</Menu.Label>
        {THEMES.map(({ scheme, label, icon: Icon }) => (
          <Menu.Item
            key={scheme}
            leftSection={<Icon />}
            rightSection={scheme === colorScheme && <Check />}
            onClick={() => setColorScheme(scheme)}
          >
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item component={Link} to="/account" leftSection={<UserRound />}>
          Account
        </Menu.Item>
        <Menu.Item leftSection={<LogOut />} onClick={() => void signOut().catch(notifyFailure)}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
