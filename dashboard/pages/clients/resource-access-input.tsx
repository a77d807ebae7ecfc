import { Anchor, Checkbox, Input, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { InputProps } from '../../forms/use-form.js';
import { ResourceChoicesDocument, type ResourceSummaryFragment } from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Loaded } from '../../ui/loaded.js';

export interface Access {
  resourceId: string;
  scopes: string[];
}

interface ResourceChoiceProps {
  resource: ResourceSummaryFragment;
  /** Undefined while the client has no access to it. */
  chosen: string[] | undefined;
  onChange: (chosen: string[] | undefined) => void;
}

function ResourceChoice({
  resource: { name, url, scopes },
  chosen,
  onChange,
}: ResourceChoiceProps): ReactNode {
  return (
    <>
      <Checkbox
        label={name}
        description={url}
        styles={{ description: { overflowWrap: 'anywhere' } }}
        checked={chosen !== undefined}
        onChange={({ target }) => onChange(target.checked ? [] : undefined)}
      />
      {chosen && scopes.length > 0 && (
        <Stack role="group" aria-label={`Scopes of ${name}`} gap="xs" ml="xl">
          {scopes.map((scope) => (
            <Checkbox
              key={scope.name}
              label={scope.name}
              description={scope.description}
              checked={chosen.includes(scope.name)}
              onChange={({ target }) =>
                onChange(
                  target.checked ? [...chosen, scope.name] : chosen.filter((other) => other !== scope.name),
                )
              }
            />
          ))}
        </Stack>
      )}
    </>
  );
}

export function ResourceAccessInput({ value, onChange, ...wrapper }: InputProps<Access[]>): ReactNode {
  const { path } = useApplication();
  const query = useApplicationQuery(ResourceChoicesDocument, {});

  /** Built from the resources as they are now, so that an edit drops what was deleted meanwhile. */
  function choose(
    resources: ResourceSummaryFragment[],
    changedId: string,
    chosen: string[] | undefined,
  ): void {
    onChange(
      resources.flatMap(({ id, scopes }) => {
        const wanted = id === changedId ? chosen : scopesAt(id);
        const names = scopes.map(({ name }) => name);
        return wanted ? [{ resourceId: id, scopes: names.filter((name) => wanted.includes(name)) }] : [];
      }),
    );
  }

  function scopesAt(id: string): string[] | undefined {
    return value.find(({ resourceId }) => resourceId === id)?.scopes;
  }

  return (
    <Input.Wrapper
      id="resource-access"
      role="group"
      aria-labelledby="resource-access-label"
      label="Resource access"
      labelElement="div"
      description="The APIs that this client can call as itself. A token has the checked scopes, unless the client asks for fewer."
      inputWrapperOrder={['label', 'description', 'input', 'error']}
      {...wrapper}
    >
      <Loaded query={query}>
        {({ resources }) => (
          <Stack gap="xs" mt="xs">
            {resources.map((resource) => (
              <ResourceChoice
                key={resource.id}
                resource={resource}
                chosen={scopesAt(resource.id)}
                onChange={(chosen) => choose(resources, resource.id, chosen)}
              />
            ))}
            {resources.length === 0 && (
              <Text c="dimmed">
                This application has no resource yet.{' '}
                <Anchor component={Link} to={`${path}/resources`} underline="always">
                  Add your API as a resource
                </Anchor>
              </Text>
            )}
          </Stack>
        )}
      </Loaded>
    </Input.Wrapper>
  );
}
