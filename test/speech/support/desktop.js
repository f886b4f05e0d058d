import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { poll } from './wait.js';

const PATIENCE = 90_000;
const INSTALL = 'The speech tests need Linux, and the Debian packages that .ci/run names.';

/** It knows no service but accessibility. The usual ones would mount a file system in the home. */
const busConfiguration = (directory) => `<busconfig>
  <type>session</type>
  <listen>unix:path=${directory}/socket</listen>
  <servicedir>${directory}</servicedir>
  <policy context="default">
    <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
  </policy>
</busconfig>`;

const exit = () => process.exit(1);

/** An X display, a D-Bus session and a home directory that nothing else on the machine shares. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'asp-menu-speech-'));
  #environment = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    TMPDIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
    GTK_USE_PORTAL: '0',
  };
  #programs = [];
  #failure;

  async open() {
    process.on('exit', this.#clear).on('SIGINT', exit).on('SIGTERM', exit);
    const screen = ['-screen', '0', '1280x800x24', '-nolisten', 'tcp', '-noreset'];
    const display = await this.#firstLineOf('Xvfb', ['-displayfd', '1', ...screen]);
    this.#environment.DISPLAY = `:${display}`;
    const bus = this.addDirectory('bus', {
      'bus.conf': busConfiguration(join(this.home, 'bus')),
      'org.a11y.Bus.service': readFileSync('/usr/share/dbus-1/services/org.a11y.Bus.service'),
    });
    const options = [`--config-file=${bus}/bus.conf`, '--nofork', '--print-address'];
    this.#environment.DBUS_SESSION_BUS_ADDRESS = await this.#firstLineOf('dbus-daemon', options);
    // Without a window manager, no window gets the focus.
    this.start('openbox', ['--sm-disable']);
  }

  async close() {
    process.off('exit', this.#clear).off('SIGINT', exit).off('SIGTERM', exit);
    const running = this.#programs.filter(
      ({ pid, exitCode, signalCode }) => pid && exitCode === null && !signalCode,
    );
    this.#clear();
    // An Orca refuses to start while another is still listed among the processes.
    await Promise.all(running.map((program) => once(program, 'exit')));
  }

  /** Makes a directory in the home with these files, and returns its path. */
  addDirectory(name, files = {}) {
    const directory = join(this.home, name);
    mkdirSync(directory);
    for (const [file, text] of Object.entries(files)) writeFileSync(join(directory, file), text);
    return directory;
  }

  /** Starts a program that has to run until the desktop closes. */
  start(command, args) {
    // It leads a process group, so that its children end with it and nothing else does.
    const program = spawn(command, args, { env: this.#environment, detached: true });
    let output = '';
    for (const stream of [program.stdout, program.stderr]) {
      stream.on('data', (data) => (output = (output + data).slice(-1000)));
    }
    program.on('error', ({ message }) => (this.#failure ??= `${message}. ${INSTALL}`));
    program.on('close', () => (this.#failure ??= `${command} has ended: ${output}`));
    this.#programs.unshift(program);
    return program;
  }

  /** Runs a program to its end. */
  async run(command, args) {
    await promisify(execFile)(command, args, { env: this.#environment, timeout: PATIENCE });
  }

  /** Resolves with the first truthy result of `condition`. Throws once a program has ended. */
  async until(what, condition, patience = PATIENCE) {
    const result = await poll(() => this.#failure ?? condition(), patience);
    if (this.#failure || !result) throw new Error(this.#failure ?? `Gave up waiting for ${what}`);
    return result;
  }

  #firstLineOf(command, args) {
    let output = '';
    this.start(command, args).stdout.on('data', (data) => (output += data));
    return this.until(command, () => /(.+)\n/.exec(output)?.[1]);
  }

  #clear = () => {
    for (const { pid } of this.#programs.splice(0)) {
      try {
        if (pid) process.kill(-pid, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  };
}
