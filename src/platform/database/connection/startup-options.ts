// The `options` parameter of a connection: words between spaces, in which a backslash keeps the next character.

export type SessionSettings = Record<string, string>;

const WORD = /(?:\\.|[^\s\\])+/gs;
const SEARCH_PATH = /^(?:-c ?|--)search[_-]path=(.*)$/is;

export function formatOptions(settings: SessionSettings): string {
  return Object.entries(settings)
    .map(([name, value]) => `-c ${name}=${value.replace(/[\s\\]/g, '\\$&')}`)
    .join(' ');
}

/** Poolers refuse or drop `search_path` here, so it is set in another way. The rest may be meant for them. */
export function takeSearchPath(options: string): { searchPath?: string; rest: string } {
  const words: string[] = options.match(WORD) ?? [];
  const others: string[] = [];
  let searchPath: string | undefined;
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const option = word === '-c' ? `-c ${words.shift() ?? ''}` : word;
    const value = SEARCH_PATH.exec(option)?.[1];
    if (value === undefined) others.push(option);
    else searchPath = value.replace(/\\(.)/gs, '$1');
  }
  return { searchPath, rest: others.join(' ') };
}
