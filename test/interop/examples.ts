import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';

/** Runs files in examples/ as their guides say to, until the test file ends. */
export function useExamples() {
  const children: ChildProcess[] = [];
  afterAll(() => children.forEach((child) => child.kill()));

  return async (command: string, env: Record<string, string>) => {
    const child = spawn(process.execPath, command.split(' '), { env });
    children.push(child);
    let errors = '';
    child.stderr.on('data', (chunk) => (errors += chunk));
    const [outcome] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')]);
    if (!Buffer.isBuffer(outcome)) throw new Error(`${command} ended:\n${errors}`);
  };
}
