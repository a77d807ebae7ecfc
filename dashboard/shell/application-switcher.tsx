import { Menu, UnstyledButton } from '@mantine/core';
import { Check, ChevronsUpDown, LayoutGrid } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useLastingQuery } from '../api/lasting-query.js';
import { RecentApplicationsDocument, type ApplicationSummaryFragment } from '../generated/graphql.js';
import { ApplicationIdentity } from '../ui/identity.js';
import classes from './shell.module.css';

function Choices({ currentId }: { currentId: string }): ReactNode {
  const { data } = useLastingQuery({ query: RecentApplicationsDocument });
  return data?.applications.nodes.map((application) => (
    <Menu.Item
      key={application.id}
      component={Link}
      to={`/applications/${application.id}`}
      rightSection={application.id === currentId && <Check />}
    >
      <ApplicationIdentity application={application} />
    </Menu.Item>
  ));
}

export function ApplicationSwitcher({ current }: { current: ApplicationSummaryFragment }): ReactNode {
  return (
    <Menu width="target" shadow="md" styles={{ itemLabel: { minWidth: 0 } }}>
      <Menu.Target>
        <UnstyledButton className={classes.picker} title="Switch application">
          <ApplicationIdentity application={current} />
          <ChevronsUpDown />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Choices currentId={current.id} />
        <Menu.Divider />
        <Menu.Item component={Link} to="/" leftSection={<LayoutGrid />}>
          All applications
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
