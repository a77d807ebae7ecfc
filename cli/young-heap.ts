// Node 24 sizes its young heap by the machine's memory, which under load costs 80 MB for little. Only a flag at the
// start changes that, so the process replaces itself: same id, same files, same arguments.
import { getHeapStatistics } from 'node:v8';

const FLAG = '--max-semi-space-size=16';
/** With less than this, V8 chooses no more by itself. */
const ROOMY_HEAP_BYTES = 2 ** 30;

type Execve = (file: string, args: string[], env: NodeJS.ProcessEnv) => never;

/** A debugger's socket and a parent's channel would not survive it, and an operator's own size stands. */
export function mayRestart({
  execArgv,
  env,
  connected,
}: Pick<NodeJS.Process, 'execArgv' | 'env' | 'connected'>): boolean {
  return !connected && !/semi.space.size|--inspect/.test([...execArgv, env.NODE_OPTIONS].join(' '));
}

/** Call it before anything is opened. */
export function limitYoungHeap(): void {
  const { execve } = process as { execve?: Execve };
  const isRoomy = getHeapStatistics().heap_size_limit > ROOMY_HEAP_BYTES;
  if (!execve || process.platform === 'win32' || 'permission' in process || !isRoomy || !mayRestart(process))
    return;
  const { execPath, execArgv, argv, env } = process;
  execve(execPath, [execPath, FLAG, ...execArgv, ...argv.slice(1)], env);
}
