import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { installChromium } from '../support/engines/install-chromium.js';

/** A machine on which the commands that match `failing` fail. Its `log` has all that happened. */
function machine({ isRoot = true, failing = /^$/ }) {
  const log = [];
  return {
    log,
    isRoot,
    tell: (message) => log.push(message),
    succeeds(command) {
      log.push(command.join(' '));
      return !failing.test(command.join(' '));
    },
  };
}

describe('a machine with no browser', () => {
  it("gets Debian's chromium, and is told so first", () => {
    const debian = machine({});
    installChromium(debian);
    assert.match(debian.log[1], /"chromium" is being installed/);
    assert.match(debian.log.at(-2), /^env .* apt-get install .* chromium$/);
    assert.match(debian.log.at(-1), /^env .* apt-get install .* chromium-headless-shell$/);
  });

  it('never asks for a password', () => {
    const debian = machine({ isRoot: false });
    installChromium(debian);
    assert.match(debian.log.at(-2), /^sudo --non-interactive .* chromium$/);
    assert.match(debian.log.at(-1), /^sudo --non-interactive /);
  });

  it('is told in one line what to install, where apt-get may not run', () => {
    const other = machine({ failing: /apt-get/ });
    assert.throws(() => installChromium(other), { message: /^.*Chrome, Chromium or Edge.*$/ });
    assert.equal(other.log.length, 1);
  });

  it('does without the headless shell where there is none', () => {
    assert.doesNotThrow(() => installChromium(machine({ failing: /headless-shell/ })));
  });

  it('is told when the install fails', () => {
    assert.throws(() => installChromium(machine({ failing: /install/ })), /could not install/);
  });
});
