import { once } from 'node:events';
import { createServer } from 'node:net';

/** A port that the system has just found free, for programs that cannot pick their own. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
