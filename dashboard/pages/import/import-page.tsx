import { Alert, Button, Code, FileButton, Text } from '@mantine/core';
import { CircleAlert, Upload } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { useUnsavedWork } from '../../forms/unsaved-work.js';
import { ImportTargetsDocument, type ImportTargetFragment } from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { countOf } from '../../ui/words.js';
import { Notes, Refusals } from './finding-lists.js';
import { ImportOptions } from './import-options.js';
import { RunPanel } from './run-panel.js';
import { useRun, type Job, type Run } from './run.js';

function nameOf(files: File[]): string | undefined {
  return files.length === 1 ? files[0]?.name : countOf(files.length, 'file');
}

/** A query to copy may follow the cause, after an empty line. */
function FileFailure({ message }: { message: string }): ReactNode {
  const [cause, query] = message.split('\n\n');
  return (
    <Alert color="red" icon={<CircleAlert />} title="This file cannot be imported">
      <Text inherit>{cause}</Text>
      {query && (
        <Code block mt="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {query}
        </Code>
      )}
    </Alert>
  );
}

function FilePanel({ run, onChoose }: { run?: Run; onChoose: (files: File[]) => void }): ReactNode {
  const reset = useRef<() => void>(null);
  function take(files: File[]): void {
    if (files.length > 0) onChoose(files);
    // Or else the same file, once corrected, could not be chosen again.
    reset.current?.();
  }
  const chooser = (
    <FileButton multiple onChange={take} resetRef={reset}>
      {(props) => (
        <Button {...props} variant={run ? 'default' : 'filled'} leftSection={<Upload />}>
          {run ? 'Choose another file' : 'Choose a file'}
        </Button>
      )}
    </FileButton>
  );
  return (
    <Panel
      title="File"
      description="Choose an export from Auth0, Firebase, Clerk, Keycloak or Postern, or a CSV file with the column external_id. It may be gzipped. For a folder from Keycloak, select all its files. Passwords and tokens never leave your browser."
      actions={chooser}
    >
      {run && (
        <Facts
          columns={2}
          facts={{ Name: nameOf(run.job.files), Format: run.format ?? (run.failure ? null : 'Reading…') }}
        />
      )}
      {run?.failure && !run.format && <FileFailure message={run.failure.message} />}
    </Panel>
  );
}

function Importer({ targets }: { targets: ImportTargetFragment[] }): ReactNode {
  const [run, start] = useRun();
  useUnsavedWork(run?.state === 'running' && !run.job.dryRun && 'import');
  const configs = targets.map(({ slug, host, issuer, provider }) => ({
    slug,
    host,
    issuer,
    providerId: provider.id,
  }));
  const rehearse = (job: Omit<Job, 'configs' | 'dryRun'>): void => start({ ...job, configs, dryRun: true });
  return (
    <>
      <FilePanel
        run={run}
        onChoose={(files) => rehearse({ files, choices: new Map(), withClaims: run?.job.withClaims ?? true })}
      />
      {run?.format && (
        <>
          <ImportOptions
            run={run}
            targets={targets}
            onChange={(changes) => rehearse({ ...run.job, ...changes })}
          />
          <RunPanel run={run} start={start} />
          {run.state !== 'running' && (
            <>
              <Notes findings={run.findings} />
              <Refusals findings={run.findings} />
            </>
          )}
        </>
      )}
    </>
  );
}

export function ImportPage(): ReactNode {
  const { path } = useApplication();
  const query = useApplicationQuery(ImportTargetsDocument, {});
  return (
    <Page
      title="Import users"
      description="Move users here from another product. You see a dry run first. An import only adds users, and never changes existing ones."
      parent={{ to: `${path}/users`, label: 'Users' }}
    >
      <Loaded query={query}>{({ providerConfigs }) => <Importer targets={providerConfigs} />}</Loaded>
    </Page>
  );
}
