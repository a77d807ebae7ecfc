import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { progress, runRound, type Contender } from './load.js';
import { posternLogins } from './logins.js';
import type { Postern } from './postern.js';
import { watch, type Stage } from './server.js';

const LOGINS_AT_ONCE = 2;

/** Like an export of Auth0, in no order: one in four has a password, and the others a provider. */
function* auth0Users(count: number): Iterable<string> {
  for (let index = 0; index < count; index++) {
    const id = `${count}${String((index * 2654435761) % 2 ** 32).padStart(14, '1')}x${index}`;
    const provider = index % 4 === 0 ? 'auth0' : 'oidc';
    const user = {
      user_id: `${provider}|${id}`,
      email: `p${id.slice(-16)}-${count}@example.org`,
      email_verified: true,
      name: `Person ${id.slice(-16)}`,
      picture: `https://pictures.example.org/${id}.png`,
      created_at: '2024-01-31T09:30:00.000Z',
      app_metadata: { plan: 'pro' },
      identities: [{ provider, connection: provider, user_id: id }],
    };
    yield `${JSON.stringify(user)}\n`;
  }
}

/** Runs `postern users …` to its end, while people sign in. */
async function measure(
  stage: Stage,
  postern: Postern,
  logins: Contender,
  args: string[],
  expected: string,
): Promise<object> {
  progress(args.join(' '));
  const startedAt = performance.now();
  const child = spawn(
    process.execPath,
    [resolve('dist/cli/main.js'), 'users', ...args, '--application', postern.applicationId],
    {
      cwd: stage.folder,
      env: { DATABASE_URL: postern.databaseUrl },
    },
  );
  const ended = once(child, 'close');
  stage.teardown.add(async () => void (child.kill() && (await ended)));
  let [output, memory, seconds] = ['', 0, 0];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += String(chunk)));
  // An ended process has no figure.
  const sampler = setInterval(() => (memory = watch(child).peakMemoryMb() || memory), 100);
  child.on('exit', () => clearInterval(sampler));
  void ended.then(() => (seconds = (performance.now() - startedAt) / 1000));
  const rounds = [];
  while (seconds === 0) rounds.push(await runRound(logins, LOGINS_AT_ONCE, 2));
  if (!output.includes(expected)) throw new Error(`The command said:\n${output.slice(-2000)}`);
  return {
    seconds: Math.round(seconds),
    'peak MB': Math.round(memory),
    'logins a second': Math.round(rounds.reduce((sum, { rate }) => sum + rate, 0) / rounds.length),
    'slowest login ms': Math.round(Math.max(...rounds.map(({ slowest }) => slowest))),
  };
}

export async function measureImports(stage: Stage, postern: Postern, sizes: number[]): Promise<void> {
  const logins = posternLogins(postern);
  await runRound(logins, LOGINS_AT_ONCE, 10);
  const { rate, slowest } = await runRound(logins, LOGINS_AT_ONCE, 10);
  const table: Record<string, object> = {
    nothing: { 'logins a second': Math.round(rate), 'slowest login ms': Math.round(slowest) },
  };
  for (const size of sizes) {
    const [file, count] = [join(stage.folder, `${size}.json.gz`), size.toLocaleString('en')];
    await pipeline(auth0Users(size), createGzip(), createWriteStream(file));
    const args = ['import', file, '--provider', 'oidc=oidc'];
    table[`dry run of ${count}`] = await measure(
      stage,
      postern,
      logins,
      [...args, '--dry-run'],
      `${count} created`,
    );
    table[`import of ${count}`] = await measure(stage, postern, logins, args, `${count} created`);
  }
  table['export of all as CSV'] = await measure(stage, postern, logins, ['export', 'all.csv'], 'Exported');
  table['import of that'] = await measure(stage, postern, logins, ['import', 'all.csv'], '\n0 created');
  console.table(table);
}
