import type { CustomField } from '../menu/defineField.js';
import { safeUrl } from '../menu/safeUrl.js';
import { mergeProps } from '../render/mergeProps.js';
import type { ItemState, LinkProps, MenuFilter } from '../render/types.js';

/** Turns a custom field into attributes of the link. `rel` and classes are added to those already there. */
export function linkAttributes<Value>(
  field: CustomField<Value>,
  toAttributes: (value: Value, state: ItemState) => LinkProps | false | undefined,
): MenuFilter {
  return {
    linkProps(props, state) {
      const value = field.read(state.item);
      const attributes = value !== undefined && toAttributes(value, state);
      if (!attributes) return props;
      // A field is text from WordPress, so it must not become a script URL.
      return mergeProps(
        props,
        attributes.href ? { ...attributes, href: safeUrl(attributes.href) } : attributes,
      );
    },
  };
}
