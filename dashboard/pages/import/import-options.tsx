import { Checkbox, NativeSelect, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { quote } from '../../../src/user-files/shape.js';
import type { ImportTargetFragment } from '../../generated/graphql.js';
import { Panel } from '../../ui/page.js';
import { countOf } from '../../ui/words.js';
import type { Job, Run } from './run.js';

/** No slug has a space. */
const UNDECIDED = 'not chosen';
const REFUSE = { value: UNDECIDED, label: 'Refuse these users for now' };

interface ImportOptionsProps {
  run: Run;
  targets: ImportTargetFragment[];
  onChange: (changes: Partial<Job>) => void;
}

export function ImportOptions({ run, targets, onChange }: ImportOptionsProps): ReactNode {
  const { job, state, findings } = run;
  const { unmapped, optional } = findings.tally;
  const isImporting = state === 'running' && !job.dryRun;
  // The undecided go into the next run too, so that their selects stay while it looks for them again.
  const choices = new Map(job.choices);
  for (const name of unmapped.keys()) if (!choices.has(name)) choices.set(name, null);
  for (const name of optional) if (!choices.has(name)) choices.set(name, '');
  const options = [
    ...targets.map(({ slug, host, displayName, provider }) => ({
      value: slug,
      label: `${displayName ?? provider.name} (${slug}, ${host})`,
    })),
    { value: '', label: 'Leave these identities out' },
  ];

  function describe(name: string, slug: string | null): string {
    if (slug === '')
      return 'The users are imported without this identity, and a later import does not add it.';
    if (slug && unmapped.has(name)) return 'That provider is on another server, so these users are refused.';
    if (slug) return 'The provider must use the same user IDs as the file.';
    return `${countOf(unmapped.get(name) ?? 0, 'user')} refused.`;
  }

  return (
    <Panel title="Options" description="Changing an option repeats the dry run.">
      <Checkbox
        label="Put the file’s metadata into tokens as claims"
        description="Such as Auth0’s app_metadata. Anyone who holds a user’s token can read its claims."
        checked={job.withClaims}
        disabled={isImporting}
        onChange={({ currentTarget }) => onChange({ choices, withClaims: currentTarget.checked })}
      />
      {choices.size > 0 && (
        <>
          <Text>These providers in the file do not match any provider of this application.</Text>
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            {[...choices].map(([name, slug]) => (
              <NativeSelect
                key={name}
                label={`Provider ${quote(name)}`}
                description={describe(name, slug)}
                data={optional.has(name) ? options : [REFUSE, ...options]}
                value={slug ?? UNDECIDED}
                disabled={isImporting}
                miw={0}
                onChange={({ currentTarget: { value } }) =>
                  onChange({ choices: new Map(choices).set(name, value === UNDECIDED ? null : value) })
                }
              />
            ))}
          </SimpleGrid>
        </>
      )}
    </Panel>
  );
}
