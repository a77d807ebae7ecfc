import { Alert, Button, Progress, Text } from '@mantine/core';
import { CircleAlert, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApplication } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { Panel } from '../../ui/page.js';
import { saveFile } from '../../ui/save-file.js';
import { countOf } from '../../ui/words.js';
import type { Failure, Job, Run } from './run.js';

interface RunProps {
  run: Run;
  start: (job: Job) => void;
}

function statusOf({ job, state, isWaiting, findings }: Run): string {
  if (state === 'failed') return 'It did not finish.';
  if (isWaiting) return 'Waiting for the rate limit. It will resume automatically.';
  if (!job.dryRun)
    return state === 'done' ? 'The import is finished.' : 'Importing. Leaving this page stops the import.';
  if (state === 'running') return 'Checking the file. Nothing is stored.';
  return findings.tally.counts.created > 0 ? 'Nothing is stored yet.' : 'The file has no new users.';
}

function Counts({ run: { job, findings } }: { run: Run }): ReactNode {
  const { created, unchanged, refused, mayBeLockedOut } = findings.tally.counts;
  const figure = (count: number): ReactNode => (
    <Text fz="xl" fw={600}>
      {count.toLocaleString('en')}
    </Text>
  );
  return (
    <Facts
      facts={{
        [job.dryRun ? 'To be created' : 'Created']: figure(created),
        Unchanged: figure(unchanged),
        Refused: figure(refused),
        'May be unable to sign in': figure(mayBeLockedOut),
      }}
    />
  );
}

function FailureAlert({ run: { job }, start, failure }: RunProps & { failure: Failure }): ReactNode {
  return (
    <Alert
      color="red"
      icon={<CircleAlert />}
      title={job.dryRun ? 'The dry run stopped' : 'The import stopped'}
    >
      <Text>{failure.message}</Text>
      <Text mt={4}>
        {job.dryRun
          ? 'Nothing was stored.'
          : 'Running it again is safe: the users already imported are not changed, and the others are added.'}
      </Text>
      {!failure.isInFile && (
        <Button variant="default" size="xs" mt="sm" onClick={() => start(job)}>
          Run it again
        </Button>
      )}
    </Alert>
  );
}

function Actions({ run: { job, state, findings }, start }: RunProps): ReactNode {
  const { path } = useApplication();
  const { created } = findings.tally.counts;
  const report = findings.file.parts();
  return (
    <>
      {report.length > 0 && (
        <Button
          variant="default"
          leftSection={<Download />}
          onClick={() => saveFile('postern-import-report.txt', report, 'text/plain;charset=utf-8')}
        >
          Download report
        </Button>
      )}
      {state === 'done' && job.dryRun && created > 0 && (
        <Button onClick={() => start({ ...job, dryRun: false })}>Import {countOf(created, 'user')}</Button>
      )}
      {state === 'done' && !job.dryRun && (
        <Button component={Link} to={`${path}/users`}>
          See the users
        </Button>
      )}
    </>
  );
}

export function RunPanel({ run, start }: RunProps): ReactNode {
  const { job, state, share, failure } = run;
  const providers = run.findings.tally.describeProviders(job.configs);
  return (
    <Panel
      title={job.dryRun ? 'Dry run' : 'Import'}
      description={<span role="status">{statusOf(run)}</span>}
      actions={state !== 'running' && <Actions run={run} start={start} />}
    >
      {state === 'running' && <Progress value={Math.floor(share * 100)} aria-label="Progress" />}
      {failure && <FailureAlert run={run} start={start} failure={failure} />}
      <Counts run={run} />
      {providers && <Text c="dimmed">Providers: {providers}</Text>}
    </Panel>
  );
}
