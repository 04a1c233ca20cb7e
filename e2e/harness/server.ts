import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

/** A body, whose type follows the path's extension; one with headers; or a handler. */
export type Route =
  | string
  | Uint8Array
  | { body: string | Uint8Array; headers?: Record<string, string> }
  | RequestListener;

const types: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.json': 'application/json',
};

export type Server = Awaited<ReturnType<typeof startServer>>;

/** Serves the same routes from two loopback origins. */
export async function startServer() {
  const routes = new Map<string, Route>();

  const respond: RequestListener = (request, response) => {
    const path = request.url?.split('?')[0] ?? '/';
    const route = routes.get(path);
    if (typeof route === 'function') return route(request, response);
    if (route === undefined) return response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    const { body, headers } =
      typeof route === 'string' || route instanceof Uint8Array
        ? { body: route, headers: {} }
        : route;
    response.setHeader('content-type', types[extname(path)] ?? 'text/html; charset=utf-8');
    response.writeHead(200, headers).end(body);
  };

  const servers = [createServer(respond), createServer(respond)];
  const [origin, otherOrigin] = (await Promise.all(
    servers.map(async (server) => {
      await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    }),
  )) as [string, string];

  return {
    origin,
    otherOrigin,
    routes,
    close() {
      for (const server of servers) server.close().closeAllConnections();
    },
  };
}
