import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../support/engines/free-port.js';
import { ROOT } from '../support/root.js';

const SCRIPTS = ['asp-menu.upgrade.min.js', 'asp-menu.phone.min.js'];

function compileHost(program) {
  const source = join(ROOT, 'test/aspnet/Host.cs');
  try {
    execFileSync('mcs', ['-r:System.Web', `-out:${program}`, source], { stdio: 'inherit' });
  } catch (cause) {
    if (cause.code !== 'ENOENT') throw cause;
    throw new Error('These tests need Mono. Install the packages that .ci/run names.', { cause });
  }
}

/** Serves a copy of `site/` in `folder`, with the built scripts, from Mono's ASP.NET. */
export async function startAspNet(folder) {
  const program = join(folder, 'bin/Host.exe');
  cpSync(join(ROOT, 'test/aspnet/site'), folder, { recursive: true });
  for (const script of SCRIPTS) cpSync(join(ROOT, 'dist', script), join(folder, script));
  mkdirSync(join(folder, 'bin'));
  compileHost(program);

  const port = await freePort();
  const host = spawn('mono', [program, folder, port], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(host, 'exit');
  const isListening = await Promise.race([once(host.stdout, 'data'), exit.then(() => false)]);
  if (!isListening) throw new Error('Mono ended before it listened. Its message is above.');
  return {
    url: (path) => `http://127.0.0.1:${port}${path}`,
    close: () => host.kill() && exit,
  };
}
