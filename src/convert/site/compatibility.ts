import { quote } from '../../model/errors.js';
import { OPTIONS } from '../../model/options/options.js';
import type { Config } from './config.js';
import type { Site } from './site.js';

export interface Compatibility {
  version: number;
  /** Completes "List mode, …". */
  reason: string;
}

const SETTING = 'controlrenderingcompatibilityversion';
const [versionParser, CURRENT] = OPTIONS.renderingCompatibility;

/** The ASP.NET version that the site rendered like. It decides a menu's default mode. */
export function findCompatibility(site: Site, config: Config, override?: number): Compatibility {
  if (override !== undefined) return { version: override, reason: `by --compat ${override}` };

  const setter = config.setter('pages', SETTING);
  const written = setter?.attributes[SETTING]?.trim() ?? '';
  const version = versionParser.parse(written);
  if (version !== undefined) {
    return {
      version,
      reason: `as Web.config asks for the rendering of ASP.NET ${written}`,
    };
  }
  if (setter) {
    site.note(
      setter,
      `controlRenderingCompatibilityVersion cannot be ${quote(written)}. Use ${versionParser.expected}.`,
    );
  }
  if (config.predatesVersion4) {
    return {
      version: 3.5,
      reason: 'assumed as Web.config predates ASP.NET 4 (--compat 4 gives List)',
    };
  }
  const lack = config.exists ? 'Web.config asks for no other' : 'no Web.config was found';
  return { version: CURRENT, reason: `assumed as ${lack} (--compat 3.5 gives Table)` };
}
