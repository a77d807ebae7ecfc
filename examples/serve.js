// Serves one of the browser examples, with its settings: node examples/serve.js single-page-app
import { fileURLToPath } from 'node:url';
import express from 'express';

const { POSTERN_URL = 'http://localhost:8000', CLIENT_ID, PORT = '3000' } = process.env;
const example = process.argv[2] ?? '';
if (!['single-page-app', 'dashboard'].includes(example))
  throw new Error('Name single-page-app or dashboard.');

/** @param {string} path */
const files = (path) => express.static(fileURLToPath(new URL(path, import.meta.url)));

express()
  .get('/settings.json', (_request, response) =>
    response.json({ posternUrl: POSTERN_URL, clientId: CLIENT_ID }),
  )
  .use('/axios', files('../node_modules/axios/dist/esm'))
  .use(files(example))
  .listen(Number(PORT), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Open http://localhost:${PORT}`);
  });
