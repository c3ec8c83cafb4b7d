import type { MenuFilter } from '../render/types.js';
import { withClasses, withoutClasses } from './classList.js';
import { isWordPressClass } from './wordpressClass.js';

export interface CleanMarkupOptions {
  /**
   * Keeps the classes that editors typed.
   * @default false
   */
  keepEditorClasses?: boolean;
}

/** Items lose their ids and WordPress's classes, for `active`, `active-parent` and `active-ancestor`. */
export function cleanMarkup({ keepEditorClasses }: CleanMarkupOptions = {}): MenuFilter {
  return {
    itemProps({ id, ...props }, { item, isCurrent, isCurrentParent, isCurrentAncestor }) {
      const isNoise = (name: string): boolean =>
        isWordPressClass(name, item.id) || (!keepEditorClasses && item.classes.includes(name));
      const { className } = withoutClasses(props, isNoise);
      return withClasses(props, className, {
        active: isCurrent,
        'active-parent': isCurrentParent,
        'active-ancestor': isCurrentAncestor,
      });
    },
  };
}
