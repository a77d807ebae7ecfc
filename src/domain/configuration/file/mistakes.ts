// Mistakes in a configuration file. Each names its line, and none quotes the file, which may hold secrets.
import { Problem } from '../../../platform/errors/problem.js';

const MAX_MISTAKES = 20;

export interface FileMistake {
  line: number;
  /** Such as `applications.0.clients.2.type`. Empty for the file as a whole. */
  path?: string;
  message: string;
}

export function joinPath(...parts: (string | number | undefined)[]): string {
  return parts.filter((part) => part !== undefined && part !== '').join('.');
}

export function fileProblem(found: FileMistake[], code: Problem['code'] = 'VALIDATION_FAILED'): Problem {
  const mistakes = found
    .toSorted((first, second) => first.line - second.line)
    .slice(0, MAX_MISTAKES)
    .map(({ line, path, message }) => ({
      field: 'document',
      ...(path && { path }),
      message: `Line ${line}${path ? `, ${path.replace(/\.(\d+)(?=\.|$)/g, '[$1]')}` : ''}: ${message}`,
    }));
  return new Problem(code, mistakes.map(({ message }) => message).join('\n'), { mistakes });
}
