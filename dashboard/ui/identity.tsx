// A picture beside a name and one more line: how people, providers and applications appear everywhere.
import { Anchor, Avatar, Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ApplicationSummaryFragment } from '../generated/graphql.js';
import { sentenceCase } from './words.js';

interface IdentityProps {
  picture: ReactNode;
  name: string;
  detail?: ReactNode;
  /** Makes the name a link. */
  to?: string;
}

interface Person {
  name: string | null;
  email: string | null;
  username?: string | null;
  avatarUrl?: string | null;
}

function initialOf(name: string): string {
  return /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '?';
}

/** What a person is known by, best first. */
function namesOf({ name, email, username }: Person): string[] {
  return [name, email, username].filter((known) => known != null);
}

export function nameOf(person: Person): string {
  return namesOf(person)[0] ?? 'Unnamed user';
}

export function Identity({ picture, name, detail, to }: IdentityProps): ReactNode {
  return (
    <Group gap={10} wrap="nowrap" flex={1} miw={0}>
      {picture}
      <Box miw={0}>
        <Text fw={500} truncate>
          {to ? (
            <Anchor component={Link} to={to} inherit c="inherit">
              {name}
            </Anchor>
          ) : (
            name
          )}
        </Text>
        {detail && (
          <Text size="xs" c="dimmed" truncate>
            {detail}
          </Text>
        )}
      </Box>
    </Group>
  );
}

export function PersonAvatar({ person, size = 32 }: { person: Person; size?: number }): ReactNode {
  const src = person.avatarUrl?.startsWith('https://') ? person.avatarUrl : null;
  return (
    <Avatar
      src={src}
      size={size}
      color="indigo"
      aria-hidden
      alt=""
      imageProps={{ referrerPolicy: 'no-referrer' }}
    >
      {initialOf(nameOf(person))}
    </Avatar>
  );
}

export function PersonIdentity({ person, to }: { person: Person; to?: string }): ReactNode {
  return (
    <Identity
      picture={<PersonAvatar person={person} />}
      name={nameOf(person)}
      detail={namesOf(person)[1]}
      to={to}
    />
  );
}

export function ProviderLogo({
  provider,
  size = 32,
}: {
  provider: { logoUrl: string };
  size?: number;
}): ReactNode {
  // The path alone also works when the dashboard is not opened at the public address.
  const { pathname } = new URL(provider.logoUrl, location.origin);
  return <img src={pathname} alt="" width={size} height={size} />;
}

export function ApplicationIdentity({ application }: { application: ApplicationSummaryFragment }): ReactNode {
  const { name, environment, brandColor } = application;
  const picture = (
    <Avatar size={32} radius="md" variant="filled" color={brandColor ?? 'gray.7'} autoContrast aria-hidden>
      {initialOf(name)}
    </Avatar>
  );
  return <Identity picture={picture} name={name} detail={sentenceCase(environment)} />;
}
