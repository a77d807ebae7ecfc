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
  .description('Self-hosted social login. Settings come from the environment or from .env.')
  .version(version)
  .showHelpAfterError('Add --help to see how.');

postern
  .command('dev')
  .description('run everything on loopback, with a sandbox provider and a demo application')
  .action(async () => (await services()).run('dev'));

postern
  .command('serve')
  .description('run in production; migrates first')
  .addOption(new Option('--only <part>', 'run one of the two services').choices(['api', 'gate']))
  .action(async ({ only }: { only?: 'api' | 'gate' }) =>
    (await services()).run(only ? `serve-${only}` : 'serve', only),
  );

postern
  .command('migrate')
  .description('bring the database up to date')
  .action(async () => (await tasks()).migrate());

postern
  .command('backup')
  .description('save the database in one file; Postern may keep running')
  .argument('<file>', 'the file to create, or - for standard output')
  .action(async (file: string) => (await backups()).backUp(file));

postern
  .command('restore')
  .description('fill an empty database from a backup of this or an earlier version')
  .argument('<file>', 'a file from "postern backup", or - for standard input')
  .action(async (file: string) => (await backups()).restore(file));

const admin = postern.command('admin').description('manage admins');
admin
  .command('create')
  .description('create an admin; the password comes from a prompt or standard input')
  .option('--email <address>', 'the address they sign in with')
  .option('--name <name>', 'their name')
  .action(async (options: { email?: string; name?: string }) => (await tasks()).createAdmin(options));
admin
  .command('reset-password')
  .description('set a password, from a prompt or standard input, and sign that admin out')
  .option('--email <address>', 'whose password')
  .option('--clear-totp', 'also remove their second factor and its recovery codes')
  .action(async (options: { email?: string; clearTotp?: boolean }) => (await tasks()).resetPassword(options));
admin
  .command('list')
  .description('list every admin, with their roles')
  .action(async () => (await tasks()).printAdmins());
admin
  .command('delete')
  .description('delete an admin, unless they are the only owner of an application')
  .option('--email <address>', 'the address they sign in with')
  .action(async (options: { email?: string }) => (await tasks()).removeAdmin(options));

const users = postern.command('users').description('move users in and out');
users
  .command('import')
  .description('add users from Auth0, Firebase, Clerk, Keycloak, a query or an export; safe to run again')
  .argument('<file...>', 'the file, - for standard input, or the folder or files of a Keycloak export')
  .requiredOption('--application <id>', 'the application that gets them')
  .option('--format <name>', 'such as auth0 or csv, if the content does not show it')
  .option(
    '--provider <theirs=slug>',
    'map the file’s name for a provider to a configuration; with no slug, leave its identities out',
    (flag: string, earlier: string[] = []) => [...earlier, flag],
  )
  .option('--dry-run', 'report, and store nothing')
  .option('--no-claims', 'leave out the metadata that would go into their tokens')
  .option('--verbose', 'print each user’s notes')
  .action(async (files: string[], options: ImportOptions) => (await moves()).importUsersFrom(files, options));
users
  .command('export')
  .description('write an application’s users, with no token or secret')
  .argument('[file]', 'the file to create; by default standard output')
  .requiredOption('--application <id>', 'whose users')
  .addOption(
    new Option('--format <name>', 'by default postern, or csv for a .csv file').choices(['postern', 'csv']),
  )
  .action(async (file: string | undefined, options: { application: string; format?: ExportFormat }) =>
    (await moves()).exportUsersTo(file, options),
  );

const config = postern.command('config').description('keep applications’ settings in a YAML or JSON file');
const configCommand = (name: string, description: string): Command =>
  config
    .command(name)
    .description(description)
    .option('--url <origin>', 'use this running server and the key in POSTERN_KEY, not the database');
const fileCommand = (name: string, description: string): Command =>
  configCommand(name, description)
    .argument('<file>', 'the file, or - for standard input; ${NAME} in it comes from the environment')
    .option('--prune', 'also delete the objects that a list in the file leaves out');
configCommand('export', 'write the settings to standard output, with no secret')
  .option('--application <id>', 'only this application')
  .action(async (options: ConfigOptions) => (await configs()).exportFile(options));
fileCommand('plan', 'show what applying a file would change, and whom that would affect')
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
  .description('publish a new key, which starts signing an hour later')
  .option('--drop-old', 'after a leak: sign with the new key now, and withdraw all others')
  .action(async (options: { dropOld?: boolean }) => (await tasks()).rotateKeys(options));

postern
  .command('secrets')
  .description('manage the secret that seals stored data')
  .command('reseal')
  .description('seal everything with the first secret in POSTERN_SECRET, so that the others can go')
  .action(async () => (await tasks()).resealSecrets());

try {
  await postern.parseAsync();
} catch (error) {
  if (!(error instanceof OperatorError || error instanceof Problem)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
