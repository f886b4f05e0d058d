import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findWebKit } from './find-browser.js';
import { freePort } from './free-port.js';
import { poll, WebDriverPage } from './webdriver-page.js';

const SCREEN = { width: 3200, height: 2400 };

async function startDisplay(executable) {
  const size = `${SCREEN.width}x${SCREEN.height}x24`;
  const server = spawn(executable, ['-displayfd', '3', '-screen', '0', size, '-nolisten', 'tcp'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [number] = await once(server.stdio[3], 'data');
  return { server, name: `:${String(number).trim()}` };
}

function webDriverClient(origin) {
  return async (method, path, body) => {
    const response = await fetch(origin + path, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  };
}

/** Starts WebKitGTK on a virtual display, since it has no headless mode. */
export async function openWebKit() {
  const found = findWebKit();
  const display = await startDisplay(found.display);
  const port = await freePort();
  const driver = spawn(found.driver, ['--host=127.0.0.1', `--port=${port}`], {
    // Its own process group, so that the browser ends with it.
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, DISPLAY: display.name, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' },
  });
  const stop = () => {
    process.off('exit', stop);
    if (driver.exitCode === null) process.kill(-driver.pid);
    display.server.kill();
  };
  process.on('exit', stop);

  const request = webDriverClient(`http://127.0.0.1:${port}`);
  await poll(() => request('GET', '/status').catch(() => false), 'WebKitWebDriver to start');
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
  // With no window manager, focus goes to the window under the X pointer, at the screen's center.
  await send('POST', '/window/rect', { x: SCREEN.width / 2 - 10, y: SCREEN.height / 2 - 10 });
  return { page: new WebDriverPage(send), close: () => send('DELETE', '').finally(stop) };
}
