import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';

const SETTINGS = {
  // With no speech server, Orca still logs what it would say.
  speechServerFactory: '',
  enableBraille: false,
  enableSound: false,
  enableKeyEcho: false,
  enablePositionSpeaking: true,
  enableMnemonicSpeaking: true,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
};

const WRITE_EACH_LINE_AT_ONCE = `from orca import debug
debug.debugFile.reconfigure(line_buffering=True)
`;

const UTTERANCE = /SPEECH OUTPUT: '(.*?)'(?: voice=\w+)? ?(?:\{.*|None)?$/gm;

/** The screen reader, which the tests know by its debug log. */
export class Orca {
  #file;
  #log = '';
  #decoder = new StringDecoder();
  #buffer = Buffer.alloc(65_536);

  async start(desktop) {
    const path = join(desktop.home, 'orca.log');
    this.#file = openSync(path, 'w+');
    const profiles = { default: { profile: ['Default', 'default'], ...SETTINGS } };
    const settings = { general: SETTINGS, profiles, pronunciations: {}, keybindings: {} };
    const preferences = desktop.addDirectory('orca', {
      'user-settings.conf': JSON.stringify(settings),
      'orca-customizations.py': WRITE_EACH_LINE_AT_ONCE,
    });
    // Never with --replace, which would end a developer's own Orca.
    desktop.start('orca', ['--user-prefs', preferences, '--debug-file', path]);
    await desktop.until('Orca', () => this.log.includes('Starting ATSPI registry'));
  }

  close() {
    if (this.#file) closeSync(this.#file);
  }

  /** What it has logged since `forget`. */
  get log() {
    for (let size; (size = readSync(this.#file, this.#buffer));) {
      this.#log += this.#decoder.write(this.#buffer.subarray(0, size));
    }
    return this.#log;
  }

  /** What it has said since `forget`. Its pauses vary, so the periods that mark them are left out. */
  get speech() {
    const utterances = [...this.log.matchAll(UTTERANCE)].map(([, text]) => text);
    return `${utterances.join(' ')} `.replace(/\.*\s+/g, ' ').trim();
  }

  forget() {
    this.#log = this.log.slice(this.#log.lastIndexOf('\n') + 1);
  }
}
