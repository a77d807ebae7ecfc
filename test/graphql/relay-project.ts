// A project for relay-compiler in a temporary folder, with the guide's configuration and the published schema.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import compiler from 'relay-compiler';

/** Gives the artifacts by name. Relay wants each name to start with its module's, which is `App`. */
export async function compileWithRelay(documents: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'postern-relay-'));
  try {
    mkdirSync(join(folder, 'src'));
    copyFileSync('examples/graphql-clients/relay.config.json', join(folder, 'relay.config.json'));
    copyFileSync('schema.graphql', join(folder, 'schema.graphql'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'src/App.js'), documents.map((text) => `graphql\`${text}\`;`).join('\n'));
    await promisify(execFile)(compiler, ['--noWatchman'], { cwd: folder });

    const generated = join(folder, 'src/__generated__');
    const artifacts = [];
    for (const file of readdirSync(generated))
      artifacts.push([basename(file, '.graphql.js'), (await import(join(generated, file))).default]);
    return Object.fromEntries(artifacts);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
