import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { OperatorError } from '../src/platform/errors/operator-error.js';

async function ask(question: string, { echo }: { echo: boolean }): Promise<string> {
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({
    input: process.stdin,
    output: echo ? process.stderr : silence,
    terminal: true,
  });
  const cancel = new AbortController();
  terminal.on('close', () => cancel.abort());
  if (!echo) process.stderr.write(question);
  try {
    return await terminal.question(question, { signal: cancel.signal });
  } catch {
    throw new OperatorError('Cancelled.');
  } finally {
    if (!echo) process.stderr.write('\n');
    terminal.close();
  }
}

export async function askEmail(): Promise<string> {
  if (!process.stdin.isTTY) throw new OperatorError('Pass the admin’s email address with --email.');
  return ask('Email address: ', { echo: true });
}

/** From a prompt or standard input. An argument would show in the process list and the shell's history. */
export async function askPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).replace(/\r?\n$/, '');
  const password = await ask('Password: ', { echo: false });
  if (password !== (await ask('Repeat the password: ', { echo: false })))
    throw new OperatorError('The passwords do not match.');
  return password;
}
