import { ownValue } from '../menu/fieldValue.js';
import type { Menu, MenuItem } from '../menu/types.js';
import { conditionsOf, type Condition, type VisibilityOptions } from './audience.js';
import { filterMenu } from './filterMenu.js';

export interface Visitor {
  /** By default, whether the visitor has any role. */
  loggedIn?: boolean;
  roles?: readonly string[];
  /** Your own named rules: whether the visitor passes each. A rule that is not here hides its items. */
  rules?: Record<string, boolean | ((item: MenuItem) => boolean)>;
}

/** Whether the visitor is in the condition's audience, or `undefined` where that cannot be told. */
function isInAudience(visitor: Visitor, condition: Condition, item: MenuItem): boolean | undefined {
  const { roles = [], loggedIn = roles.length > 0, rules } = visitor;
  const isGuest = !loggedIn;
  switch (condition.kind) {
    case 'logged-in':
      return !isGuest;
    case 'logged-out':
      return isGuest;
    case 'roles':
      return isGuest
        ? condition.includesGuests === true
        : condition.roles.some((role) => roles.includes(role));
    case 'rule': {
      if (ownValue(rules, condition.name) === undefined) return undefined;
      const rule = rules?.[condition.name];
      // Only `true` counts: the promise of an async rule must not open the item to all.
      return (typeof rule === 'function' ? rule(item) : rule) === true;
    }
    case 'nobody':
      return undefined;
  }
}

function passes(visitor: Visitor, condition: Condition, item: MenuItem): boolean {
  const isIn = isInAudience(visitor, condition, item);
  if (isIn === undefined) return false;
  return condition.isInverted ? !isIn : isIn;
}

/** The menu as one visitor may see it. Run it on the server; hiding a link protects no page. */
export function visibleTo(
  menu: Menu | null | undefined,
  visitor: Visitor,
  options?: VisibilityOptions,
): Menu {
  return filterMenu(menu, (item) =>
    conditionsOf(item, options).every((condition) => passes(visitor, condition, item)),
  );
}
