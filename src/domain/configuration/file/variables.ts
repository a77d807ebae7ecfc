// `${NAME}` in a value. Whoever holds the file supplies the values: nothing here reads the environment.
import { lowerCaseAscii } from '../../../platform/letter-case.js';
import { parseTree, valuesIn } from './syntax.js';

export type Variables = ReadonlyMap<string, string>;

/** Dollar signs are special only before a brace, where each pair stands for one. */
const DOLLARS = /(\$+)(\{(?:([A-Za-z_]\w{0,99})\})?)?/g;
const SHORTEST_HIDDEN = 8;
/** Characters. Thousands of values that begin alike would otherwise keep the process busy for minutes. */
const MAX_COMPARED = 200_000_000;

/** `valueOf` gets undefined where `${` is not followed by a name and a closing brace. */
export function fillVariables(text: string, valueOf: (name: string | undefined) => string): string {
  return text.replace(DOLLARS, (whole, dollars: string, braces?: string, name?: string) => {
    if (!braces) return whole;
    const kept = '$'.repeat(Math.floor(dollars.length / 2));
    return kept + (dollars.length % 2 === 0 ? braces : valueOf(name));
  });
}

/** The text that `fillVariables` turns into `text`. */
export function escapeVariables(text: string): string {
  return text.replace(DOLLARS, (whole, dollars: string, braces?: string) =>
    braces ? dollars + whole : whole,
  );
}

export function variablesUsedBy(source: string): string[] {
  const names = new Set<string>();
  for (const value of valuesIn(parseTree(source))) {
    if (value.kind !== 'scalar') continue;
    fillVariables(value.text, (name) => {
      if (name) names.add(name);
      return '';
    });
  }
  return [...names];
}

/** Services trim a value, split it into a list, change its letter case and quote it as JSON. */
function spellingsOf(value: string): string[] {
  const parts = [value.trim(), ...value.split(/[\s,]+/)];
  const spellings = parts.flatMap((part) => [part, JSON.stringify(part).slice(1, -1)]);
  return [...new Set(spellings.map(lowerCaseAscii))].filter(({ length }) => length >= SHORTEST_HIDDEN);
}

/**
 * Returns a function that puts `${NAME}` back in place of each variable's value, in a plan or a message. A secret's
 * variable may have been put in the wrong field.
 */
export function variableHider(variables: Variables): (text: string) => string {
  const byStart = new Map<string, { spelling: string; name: string }[]>();
  const all = [...variables].flatMap(([name, value]) =>
    spellingsOf(value).map((spelling) => ({ spelling, name })),
  );
  for (const known of all.sort((first, second) => second.spelling.length - first.spelling.length)) {
    const start = known.spelling.slice(0, SHORTEST_HIDDEN);
    const alike = byStart.get(start) ?? [];
    alike.push(known);
    byStart.set(start, alike);
  }
  let compared = 0;
  return (text) => {
    const lowerCase = lowerCaseAscii(text);
    let shown = '';
    for (let at = 0; at < text.length;) {
      const found = byStart.get(lowerCase.slice(at, at + SHORTEST_HIDDEN))?.find(({ spelling }) => {
        compared += spelling.length;
        return lowerCase.startsWith(spelling, at);
      });
      if (compared > MAX_COMPARED) return '"(not shown)"';
      shown += found ? `\${${found.name}}` : text.charAt(at);
      at += found?.spelling.length ?? 1;
    }
    return shown;
  };
}
