// Says whom deleting a provider, distrusting its emails, narrowing its domains or removing one of its groups would affect.
import { List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ask } from '../../api/ask.js';
import { useLastingQuery } from '../../api/lasting-query.js';
import type { Warning } from '../../forms/edit-form.js';
import {
  ImpactOfDeletionDocument,
  ImpactOfUpdateDocument,
  type ImpactFragment,
  type UpdateProviderInput,
} from '../../generated/graphql.js';
import { Loaded } from '../../ui/loaded.js';
import { countOf } from '../../ui/words.js';

function Counted({ count, noun, children }: { count: number; noun: string; children: string }): ReactNode {
  return (
    <List.Item>
      <b>{countOf(count, noun)}</b> {children}
    </List.Item>
  );
}

function Consequences({
  impact,
  forConnections,
}: {
  impact: ImpactFragment;
  forConnections: string;
}): ReactNode {
  const { affectedConnections, endedSessions, lockedOutUsers, usersWithoutProvider } = impact;
  return (
    <List size="sm" spacing={4}>
      <Counted count={affectedConnections} noun="connection">
        {forConnections}
      </Counted>
      <Counted count={endedSessions} noun="session">
        will end.
      </Counted>
      {lockedOutUsers > 0 && (
        <Counted count={lockedOutUsers} noun="user">
          will be locked out, because no other allowlist entry matches them.
        </Counted>
      )}
      {usersWithoutProvider > 0 && (
        <Counted count={usersWithoutProvider} noun="user">
          will have no other provider connected.
        </Counted>
      )}
    </List>
  );
}

export function ImpactOfDeletion({ id }: { id: string }): ReactNode {
  const query = useLastingQuery({ query: ImpactOfDeletionDocument, variables: { id } });
  return (
    <Loaded query={query}>
      {({ providerConfig }) =>
        providerConfig && (
          <Consequences impact={providerConfig.impactOfDeletion} forConnections="will be revoked." />
        )
      }
    </Loaded>
  );
}

export async function findUpdateWarning(
  id: string,
  { trustEmail, emailDomains, groups }: UpdateProviderInput,
): Promise<Warning | undefined> {
  const affectsEmails = trustEmail !== undefined || emailDomains !== undefined;
  if (!affectsEmails && groups === undefined) return undefined;
  const impact = (await ask(ImpactOfUpdateDocument, { id, trustEmail, emailDomains, groups })).providerConfig
    ?.impactOfUpdate;
  if (!impact?.affectedConnections) return undefined;
  const losses = [affectsEmails && 'a verified email', groups && 'a group'].filter(Boolean);
  return {
    title: 'This change affects existing users',
    confirmLabel: 'Save anyway',
    consequences: (
      <>
        <Consequences impact={impact} forConnections={`will lose ${losses.join(' or ')}.`} />
        <Text>If you undo the change later, each user regains what they lost at their next login.</Text>
      </>
    ),
  };
}
