// V8 sizes its heaps by the machine's memory, which under load costs much for little.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const FLAG = '--max-semi-space-size=16';
/** With less than this, V8 chooses no more by itself. */
const ROOMY_HEAP_BYTES = 2 ** 30;

type Start = Pick<NodeJS.Process, 'execArgv' | 'env' | 'connected'>;
type Execve = (file: string, args: string[], env: NodeJS.ProcessEnv) => void;

/** An operator's own size stands. A parent's channel, a debugger's socket and other inherited files would be lost. */
export function mayRestart({ execArgv, env, connected }: Start): boolean {
  const flags = [...execArgv, env.NODE_OPTIONS].join(' ');
  const namesOpenFile = Object.values(env).some((value) => /^\/(dev|proc\/self)\/fd\//.test(value ?? ''));
  return !connected && !namesOpenFile && !/semi.space.size|--inspect|--permission/.test(flags);
}

/**
 * Saves 80 MB on Node 24. It takes a flag at the start, so the process replaces itself, with the same id, arguments
 * and standard streams. Call it before anything is opened.
 */
export function limitYoungHeap(): void {
  const { execPath, execArgv, argv, env, versions, platform } = process;
  const isNeeded = parseInt(versions.node) >= 24 && getHeapStatistics().heap_size_limit > ROOMY_HEAP_BYTES;
  if (!isNeeded || platform === 'win32' || !mayRestart(process)) return;
  (process as { execve?: Execve }).execve?.(execPath, [execPath, FLAG, ...execArgv, ...argv.slice(1)], env);
}

/** Otherwise the heap grows to several times what is live. A tighter limit slows GraphQL with collections. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=75');
}
