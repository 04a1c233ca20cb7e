// Serves the built page, and the project's own files as they are for script-tags.html.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

createServer((request, response) => {
  const { pathname } = new URL(request.url, 'http://localhost');
  const path = pathname === '/' ? '/index.html' : pathname;
  const file = [`dist${path}`, `.${path}`].find(existsSync);
  if (file) response.setHeader('content-type', types[extname(file)]).end(readFileSync(file));
  else response.writeHead(404).end();
}).listen(process.env.PORT, process.env.HOST);
