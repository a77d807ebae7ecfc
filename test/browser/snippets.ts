// Takes code from the Quickstart as a developer would, and runs it in a folder of its own.
import { spawn, type ChildProcess } from 'node:child_process';
import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import type { TestApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';

export function quickstartOf({ at, path, clientId }: TestApplication) {
  return `${at.apiUrl}${path}/quickstart?client=${clientId}`;
}

export async function openTab(page: Page, name: string) {
  await page.getByRole('tab', { name, exact: true }).click();
  const panel = page.getByRole('tabpanel', { name, exact: true });
  await panel.waitFor();
  return panel;
}

/** The code under a tab, by file name. */
export async function filesUnder(page: Page, tab: string): Promise<Record<string, string>> {
  const files = (await openTab(page, tab)).getByRole('group').filter({ has: page.locator('pre') });
  await files.first().waitFor();
  return Object.fromEntries(
    await files.evaluateAll((all) =>
      all.map((file) => [file.ariaLabel, file.querySelector('pre').textContent]),
    ),
  );
}

export function useProjects() {
  const folders: string[] = [];
  const servers: ChildProcess[] = [];
  afterEach(async () => {
    for (const server of servers.splice(0)) server.kill();
    await Promise.all(folders.splice(0).map((folder) => rm(folder, { recursive: true })));
  });

  return async function createProject(files: Record<string, string>) {
    const folder = await mkdtemp(join(tmpdir(), 'postern-snippet-'));
    folders.push(folder);
    await symlink(resolve('node_modules'), join(folder, 'node_modules'));
    for (const [name, code] of Object.entries(files)) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), code);
    }
    return {
      folder,
      /** Returns once the program answers at `url`. */
      async serve([program, ...args]: string[], url: string, env: Record<string, string | undefined>) {
        const server = spawn(program, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
        servers.push(server);
        let errors = '';
        server.stderr.on('data', (chunk) => (errors += chunk));
        await eventually(() => server.exitCode === null && fetch(url));
        if (server.exitCode !== null) throw new Error(`${args.join(' ')} ended:\n${errors}`);
      },
    };
  };
}
