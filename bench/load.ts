import { Client, type Reply } from './client.js';
import type { Server } from './server.js';

/** Does one unit of work at a time, and throws if an answer is wrong. */
export interface Worker {
  step(): Promise<void>;
  close(): void;
}

interface Round {
  rate: number;
  p50: number;
  p99: number;
  slowest: number;
  /** Of the server's process alone, in milliseconds for each unit. */
  cpu: number;
  memory: number;
}

export interface Contender {
  name: string;
  server: Server;
  createWorker(index: number): Worker;
}

/** Sends one kind of request again and again. The head and body of every answer must match `expected`. */
export function repeating(
  { name, server, port }: Pick<Contender, 'name' | 'server'> & { port: number },
  expected: RegExp,
  send: (client: Client, worker: number) => Promise<Reply>,
): Contender {
  return {
    name,
    server,
    createWorker(index) {
      const client = new Client(port);
      return {
        async step() {
          const { head, body } = await send(client, index);
          if (!expected.test(head + body)) throw new Error(`${name} answered: ${head}\n${body}`);
        },
        close: () => client.close(),
      };
    },
  };
}

function percentile(values: number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length * share)] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

export function progress(message: string): void {
  console.error(`  ${message}`);
}

export async function runRound(contender: Contender, concurrency: number, seconds: number): Promise<Round> {
  const workers = Array.from({ length: concurrency }, (_, index) => contender.createWorker(index));
  const times: number[] = [];
  const cpuBefore = contender.server.cpuMs();
  const startedAt = performance.now();
  await Promise.all(
    workers.map(async (worker) => {
      for (let before = performance.now(); before < startedAt + seconds * 1000;) {
        await worker.step();
        const after = performance.now();
        times.push(after - before);
        before = after;
      }
      worker.close();
    }),
  );
  return {
    rate: (times.length / (performance.now() - startedAt)) * 1000,
    p50: median(times),
    p99: percentile(times, 0.99),
    slowest: times.reduce((most, time) => Math.max(most, time), 0),
    cpu: (contender.server.cpuMs() - cpuBefore) / times.length,
    memory: contender.server.memoryMb(),
  };
}

const ROUNDS = 5;

/** Takes turns, since a shared machine drifts. The ratio is the median of those within one round. */
export async function compare(
  title: string,
  pair: [Contender, Contender],
  { concurrency, seconds }: { concurrency: number; seconds: number },
): Promise<void> {
  progress(`${title}: warming up`);
  for (const contender of pair) await runRound(contender, concurrency, 3 * seconds);
  const rounds: [Round, Round][] = [];
  for (let count = 1; count <= ROUNDS; count++) {
    const round: [Round, Round] = [
      await runRound(pair[0], concurrency, seconds),
      await runRound(pair[1], concurrency, seconds),
    ];
    rounds.push(round);
    progress(`round ${count} of ${ROUNDS}: ${round.map(({ rate }) => `${rate.toFixed(0)}/s`).join(' and ')}`);
  }

  const summary = (side: 0 | 1): [string, object] => {
    const typical = (measure: keyof Round, digits: number): number =>
      Number(median(rounds.map((round) => round[side][measure])).toFixed(digits));
    const row = { 'a second': typical('rate', 0), 'p50 ms': typical('p50', 1), 'p99 ms': typical('p99', 1) };
    return [pair[side].name, { ...row, 'CPU ms each': typical('cpu', 2), 'memory MB': typical('memory', 0) }];
  };
  const ratios = rounds.map(([first, second]) => first.rate / second.rate);
  console.log(`\n${title}`);
  console.table(Object.fromEntries([summary(0), summary(1)]));
  const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  console.log(`Ratio of rates: ${median(ratios).toFixed(2)} (rounds: ${range})\n`);
}
