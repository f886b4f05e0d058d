import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from '../support/root.js';

/** Where the package and the apps are built. No linter looks here. */
export const BUILT = join(ROOT, 'node_modules/.cache/asp-menu-dotnet');

const env = {
  ...process.env,
  // NuGet would otherwise keep using the first package that had this version.
  NUGET_PACKAGES: join(BUILT, 'packages'),
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_NOLOGO: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_ADD_GLOBAL_TOOLS_TO_PATH: 'false',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: 'true',
  DOTNET_SKIP_WORKLOAD_INTEGRITY_CHECK: 'true',
  NuGetAudit: 'false',
};

export const hasSdk = () => spawnSync('dotnet', ['--version'], { env }).status === 0;

/** Runs the SDK, and gives its output. */
export function dotnet(args, cwd = ROOT) {
  return new Promise((resolve, reject) => {
    execFile('dotnet', args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === 'ENOENT') reject(new Error('This needs the .NET SDK, 8 or later.'));
      else reject(new Error(`"dotnet ${args.join(' ')}" failed in ${cwd}:\n${stdout}${stderr}`));
    });
  });
}

/** Starts the published app in `folder`, on a free loopback port and under the path base /shop. */
export async function startApp(folder, settings = []) {
  const server = spawn('dotnet', ['Shop.dll', '--urls', 'http://127.0.0.1:0', ...settings], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(server, 'exit');
  process.once('exit', () => server.kill());
  let output = '';
  server.stdout.setEncoding('utf8').on('data', (text) => (output += text));

  async function logged(pattern) {
    while (!pattern.test(output)) {
      const hasEnded = await Promise.race([once(server.stdout, 'data').then(() => false), exit]);
      if (hasEnded) throw new Error(`The app ended:\n${output}`);
    }
    return pattern.exec(output);
  }

  const [, origin] = await logged(/Now listening on: (\S+)\s/);
  const url = (path) => `${origin}/shop${path}`;
  return {
    folder,
    url,
    /** What asp-menu has logged since the last call. The app logs the mark after all of that. */
    async takeErrors() {
      await fetch(url('/mark'));
      await logged(/MARK\s/);
      const errors = [...output.matchAll(/asp-menu \((.+?)\): (.*)/g)];
      output = '';
      return errors.map(([, code, message]) => ({ code, message }));
    },
    close: () => server.kill() && exit,
  };
}
