#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { OperatorError } from '../src/platform/errors/operator-error.js';
import { Problem } from '../src/platform/errors/problem.js';
import { nameMissingHome } from '../src/platform/home.js';
import { packageFile } from '../src/platform/package-file.js';
import type { ExportFormat } from '../src/user-files/write.js';
import type { ConfigOptions } from './config/commands.js';
import { stopWithNpm } from './npm-parent.js';
import type { ImportOptions } from './users.js';
import { limitYoungHeap } from './heap.js';

nameMissingHome();
stopWithNpm();

// Loaded only when a command runs, so that --help is instant.
const services = (): Promise<typeof import('./run.js')> => {
  limitYoungHeap();
  return import('./run.js');
};
const tasks = (): Promise<typeof import('./tasks.js')> => import('./tasks.js');
const backups = (): Promise<typeof import('./backups.js')> => import('./backups.js');
const configs = (): Promise<typeof import('./config/commands.js')> => import('./config/commands.js');
const moves = (): Promise<typeof import('./users.js')> => {
  limitYoungHeap();
  return import('./users.js');
};

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };
const postern = new Command('postern')
  .description('Self-hosted social login. Settings are read from environment variables and from .env.')
  .version(version)
  .showHelpAfterError('Add --help to see the usage.');

postern
  .command('dev')
  .description('run Postern on localhost for development, with a sandbox provider and a demo application')
  .action(async () => (await services()).run('dev'));

postern
  .command('serve')
  .description('migrate the database, then run Postern in production')
  .addOption(new Option('--only <part>', 'run only the API or only the gate').choices(['api', 'gate']))
  .action(async ({ only }: { only?: 'api' | 'gate' }) =>
    (await services()).run(only ? `serve-${only}` : 'serve', only),
  );

postern
  .command('migrate')
  .description('apply pending database migrations')
  .action(async () => (await tasks()).migrate());

postern
  .command('backup')
  .description('back up the database to one file (safe while Postern is running)')
  .argument('<file>', 'the file to create, or - for standard output')
  .action(async (file: string) => (await backups()).backUp(file));

postern
  .command('restore')
  .description('restore a backup from this or an earlier version into an empty database')
  .argument('<file>', 'a file created by "postern backup", or - for standard input')
  .action(async (file: string) => (await backups()).restore(file));

const admin = postern.command('admin').description('manage the admins who can sign in to the dashboard');
admin
  .command('create')
  .description('create an admin, reading the password from a prompt or standard input')
  .option('--email <address>', 'the admin’s email address')
  .option('--name <name>', 'the admin’s name')
  .action(async (options: { email?: string; name?: string }) => (await tasks()).createAdmin(options));
admin
  .command('reset-password')
  .description('set an admin’s password from a prompt or standard input, and sign them out')
  .option('--email <address>', 'the admin’s email address')
  .option('--clear-totp', 'also turn off two-factor authentication and delete the recovery codes')
  .action(async (options: { email?: string; clearTotp?: boolean }) => (await tasks()).resetPassword(options));
admin
  .command('list')
  .description('list every admin, with their roles')
  .action(async () => (await tasks()).printAdmins());
admin
  .command('delete')
  .description('delete an admin, unless they are the only owner of an application')
  .option('--email <address>', 'the admin’s email address')
  .action(async (options: { email?: string }) => (await tasks()).removeAdmin(options));

const users = postern.command('users').description('import and export users');
users
  .command('import')
  .description(
    'import users from Auth0, Firebase, Clerk, Keycloak, Postern or a CSV file (safe to run again)',
  )
  .argument(
    '<file...>',
    'the file to import, - for standard input, or the directory or files of a Keycloak export',
  )
  .requiredOption('--application <id>', 'the ID of the application to import the users into')
  .option('--format <name>', 'the file’s format, such as auth0 or csv (default: detected from the content)')
  .option(
    '--provider <theirs=slug>',
    'map a provider name in the file to the slug of one of your providers (an empty slug skips its identities)',
    (flag: string, earlier: string[] = []) => [...earlier, flag],
  )
  .option('--dry-run', 'report what would be imported, without storing anything')
  .option('--no-claims', 'do not import user metadata as custom claims')
  .option('--verbose', 'print the notes for every user, as well as the summary')
  .action(async (files: string[], options: ImportOptions) => (await moves()).importUsersFrom(files, options));
users
  .command('export')
  .description('export an application’s users, without tokens or secrets')
  .argument('[file]', 'the file to create (default: standard output)')
  .requiredOption('--application <id>', 'the ID of the application whose users to export')
  .addOption(
    new Option(
      '--format <name>',
      'the output format (default: csv for a .csv file, otherwise postern)',
    ).choices(['postern', 'csv']),
  )
  .action(async (file: string | undefined, options: { application: string; format?: ExportFormat }) =>
    (await moves()).exportUsersTo(file, options),
  );

const config = postern
  .command('config')
  .description('manage application settings with a YAML or JSON configuration file');
const configCommand = (name: string, description: string): Command =>
  config
    .command(name)
    .description(description)
    .option(
      '--url <origin>',
      'call this running server with the key in POSTERN_KEY, instead of using the database',
    );
const fileCommand = (name: string, description: string): Command =>
  configCommand(name, description)
    .argument(
      '<file>',
      'the configuration file, or - for standard input (${NAME} in the file is read from the environment)',
    )
    .option('--prune', 'also delete stored objects that are missing from a list in the file');
configCommand('export', 'print the stored settings as a configuration file, without secrets')
  .option('--application <id>', 'export only the application with this ID')
  .action(async (options: ConfigOptions) => (await configs()).exportFile(options));
fileCommand('plan', 'show what applying a file would change, and its impact on users')
  .option('--exit-code', 'exit with 2 if there are changes, 0 if there are none, and 1 on an error')
  .action(async (file: string, options: ConfigOptions) =>
    (await configs()).applyFile(file, { ...options, dryRun: true }),
  );
fileCommand('apply', 'make the stored settings match a file, in one transaction').action(
  async (file: string, options: ConfigOptions) =>
    (await configs()).applyFile(file, { ...options, dryRun: false }),
);

postern
  .command('keys')
  .description('manage the keys that sign tokens')
  .command('rotate')
  .description('publish a new key, which starts signing tokens an hour later')
  .option('--drop-old', 'sign with the new key immediately and delete all other keys (use after a leak)')
  .action(async (options: { dropOld?: boolean }) => (await tasks()).rotateKeys(options));

postern
  .command('secrets')
  .description('manage the secret that encrypts data at rest')
  .command('reseal')
  .description(
    're-encrypt stored data with the first secret in POSTERN_SECRET, so that you can remove the others',
  )
  .action(async () => (await tasks()).resealSecrets());

try {
  await postern.parseAsync();
} catch (error) {
  if (!(error instanceof OperatorError || error instanceof Problem)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
