// The server half of test/browser/features/src/site.js: folders of files that a test fills and watches.
import { EventEmitter, once } from 'node:events';
import { json } from 'node:stream/consumers';

const folders = new Map();

function folderOf(id) {
  if (!folders.has(id)) {
    folders.set(id, { files: {}, requests: [], aborted: [], releases: new EventEmitter() });
  }
  return folders.get(id);
}

async function send(folder, name, response) {
  const file = folder.files[name] ?? { status: 404, base64: '' };
  const body = Buffer.from(file.base64, 'base64');
  folder.requests.push(name);
  response.on('close', () => response.writableEnded || folder.aborted.push(name));
  if (file.held) await once(folder.releases, name);
  if (file.broken === 'at once') return response.destroy();

  response.writeHead(file.status ?? 200, { 'cache-control': 'no-store', ...file.headers });
  if (file.broken === 'halfway') return response.write(body, () => response.destroy());
  for (let copy = 1; copy < (file.copies ?? 1); copy++) response.write(body);
  return file.endless ? response.write(body) : response.end(body);
}

/** `/data-site/ID/NAME` is a file. `/data-site/ID/` takes changes, and answers with the log. */
export async function dataRoutes(context, next) {
  const [, id, name] = /^\/data-site\/([\w-]+)\/(.*)/.exec(context.path) ?? [];
  if (!id) return next();
  const folder = folderOf(id);
  context.respond = false;
  if (name) return send(folder, name, context.res);

  const { files, release, remove } = await json(context.req);
  Object.assign(folder.files, files);
  if (release) folder.releases.emit(release);
  if (remove) folders.delete(id);
  context.res.writeHead(200).end(JSON.stringify(folder, ['requests', 'aborted']));
}
