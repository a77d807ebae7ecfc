// Module hooks that let Node import the TypeScript sources outside Jest's own loader.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';
import { swcOptions } from '../../jest.config.js';

export function resolve(specifier, context, next) {
  if (!/^(\.|file:).*\.js$/.test(specifier) || context.parentURL?.includes('/node_modules/')) {
    return next(specifier, context);
  }
  const source = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return next(existsSync(source) ? source.href : specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { code } = await transformFile(fileURLToPath(url), swcOptions);
  return { format: 'module', source: code, shortCircuit: true };
}
