import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { MAX_FILE_BYTES, type Backups } from '../../src-shared/bridge';
import { readAppFile } from '../app-files';

export interface ServerOptions {
  /** The folder of the built window. */
  root: string;
  /** 0 takes any free port. */
  port: number;
  backups: Backups;
}

export interface AppServer {
  url: string;
  close(): Promise<void>;
}

function reply(response: ServerResponse, status: number, body = ''): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store' });
  response.end(body);
}

async function answerBackups(backups: Backups, request: IncomingMessage, path: string): Promise<string> {
  if (request.method === 'POST') {
    if (!(Number(request.headers['content-length']) <= MAX_FILE_BYTES))
      throw new Error('The backup is too large.');
    await backups.write(await text(request));
    return '';
  }
  if (path === '') return JSON.stringify(await backups.list());
  return path === 'folder' ? backups.folder() : backups.read(path);
}

async function answer(
  options: ServerOptions,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  // Another site can point its own name at 127.0.0.1, but it cannot send this Host.
  if (request.headers.host !== `127.0.0.1:${request.socket.localPort}`) {
    return reply(response, 403, `Shopwright is at http://127.0.0.1:${request.socket.localPort}/`);
  }
  const path = (request.url ?? '/').split('?')[0];
  if (path.startsWith('/backups/')) {
    // A browser lets no other site send a header of its own without asking first, and nobody is allowed.
    if (request.headers['x-shopwright'] !== 'backups') return reply(response, 403);
    return reply(
      response,
      200,
      await answerBackups(options.backups, request, path.slice('/backups/'.length)),
    );
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return reply(response, 405);
  const file = await readAppFile(options.root, path);
  if (!file) return reply(response, 404, 'Not found');
  response.writeHead(200, file.headers).end(file.body);
}

/** Serves the app to browsers on this computer alone. */
export async function startServer(options: ServerOptions): Promise<AppServer> {
  const server = createServer((request, response) => {
    answer(options, request, response).catch((error: Error) => reply(response, 500, error.message));
  });
  await once(server.listen(options.port, '127.0.0.1'), 'listening');
  const { address, port } = server.address() as AddressInfo;
  return {
    url: `http://${address}:${port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
