import { keysOf } from '../values/names.js';
import { boolean, integer, text, type Parser } from '../values/parsers.js';

/** The item members that a binding can fill, and how their literals are read. */
export const BOUND_MEMBERS = {
  text,
  value: text,
  navigateUrl: text,
  target: text,
  toolTip: text,
  imageUrl: text,
  popOutImageUrl: text,
  separatorImageUrl: text,
  enabled: boolean,
  selectable: boolean,
};

export type BoundMember = keyof typeof BOUND_MEMBERS;

type Literals = { [K in BoundMember]?: K extends 'enabled' | 'selectable' ? boolean : string };
type SourceFields = { [K in BoundMember as `${K}Field`]?: string };

/** Maps XML elements to items. `textField` names the source of `text`, and so on for each member. */
export interface MenuBinding extends Literals, SourceFields {
  /** The element name that this binding applies to. Empty means any. */
  dataMember?: string;
  /** The menu depth that this binding applies to, counted from 0. -1 means any. */
  depth?: number;
  /** Formats the value of `textField`, which stands for `{0}`. */
  formatString?: string;
  /** The opposite of `enabled`. */
  disabled?: boolean;
}

export const BINDING_FIELDS = {
  dataMember: text,
  depth: integer(-1),
  formatString: text,
  disabled: boolean,
  ...BOUND_MEMBERS,
  ...Object.fromEntries(keysOf(BOUND_MEMBERS).map((member) => [`${member}Field`, text])),
} as Record<keyof MenuBinding, Parser<unknown>>;
