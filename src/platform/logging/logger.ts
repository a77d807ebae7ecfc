import { createRequire } from 'node:module';
import { pino, type DestinationStream, type Logger } from 'pino';
import type { PinoPretty } from 'pino-pretty';
import { describeDatabaseError } from '../errors/database.js';
import { LogOutput } from './log-output.js';

export type { Logger };

/** Keeps to an error's own words: properties and causes may hold whole token responses or SQL values. */
function serializeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: describeDatabaseError(error) ?? error.message,
    stack: error.stack?.match(/^ {4}at .*$/gm)?.join('\n'),
  };
}

function readableOutput(destination = 1): DestinationStream {
  const pretty = createRequire(import.meta.url)('pino-pretty') as typeof PinoPretty;
  return pretty({
    destination,
    sync: true,
    singleLine: true,
    ignore: 'pid,hostname',
    translateTime: 'SYS:HH:MM:ss',
  });
}

export function createLogger(
  options: { level: string; readable: boolean; fd?: number },
  output?: DestinationStream,
): Logger {
  const reportLoss = (lines: number): void =>
    log.warn({ lines }, 'Log lines were dropped, because the process that reads the log stalled');
  const log: Logger = pino(
    {
      level: options.level,
      serializers: { err: serializeError },
      formatters: { level: (level) => ({ level }) },
    },
    output ?? (options.readable ? readableOutput(options.fd) : new LogOutput(process.stdout, reportLoss)),
  );
  return log;
}
