// Writes config.schema.json, which tells editors what a configuration file may hold.
import { writeFileSync } from 'node:fs';

/** @type {typeof import('../src/domain/configuration/file/document.js')} */
const { JSON_SCHEMA } = await import(
  new URL('../dist/src/domain/configuration/file/document.js', import.meta.url).href
);

writeFileSync('config.schema.json', `${JSON.stringify(JSON_SCHEMA, null, 2)}\n`);
