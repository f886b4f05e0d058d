/* eslint-disable @typescript-eslint/no-redundant-type-constituents -- Only users have Vue. */
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Handlers, PropsByTag, Written } from './props.js';

export * from '../index.js';

/** Vue's checker reads an element's attributes from the `$props` of a component type. */
type Checked<
  Tag extends keyof PropsByTag,
  More = unknown,
> = new () => HTMLElementTagNameMap[Tag] & {
  $props: Written<PropsByTag[Tag]> &
    Omit<HTMLAttributes, keyof PropsByTag[Tag]> &
    PublicProps &
    More;
};

declare module 'vue' {
  interface GlobalComponents {
    'asp-menu': Checked<'asp-menu', Handlers>;
    'asp-menu-popup': Checked<'asp-menu-popup', Handlers>;
    'asp-menu-item': Checked<'asp-menu-item'>;
    'asp-menu-style': Checked<'asp-menu-style'>;
    'asp-menu-binding': Checked<'asp-menu-binding'>;
  }
}
