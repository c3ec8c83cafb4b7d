import type { CustomField } from '../menu/defineField.js';
import { fieldValue, ownValue } from '../menu/fieldValue.js';
import type { MenuItem } from '../menu/types.js';

/** One thing that must hold for a visitor to see an item. */
export type Condition =
  | { kind: 'logged-in' | 'logged-out'; isInverted?: boolean }
  | { kind: 'roles'; roles: string[]; isInverted?: boolean }
  | { kind: 'rule'; name: string; isInverted?: boolean }
  /** Also stands for a value that cannot be read. */
  | { kind: 'nobody'; isInverted?: boolean };

export interface VisibilityOptions {
  /**
   * The custom field that holds a rule's name or a list of roles, by name or from `defineField`.
   * @default 'visibility'
   */
  field?: string | CustomField<unknown>;
  /** The rule, or list of roles, for each custom item type, by its `type` or `object`. */
  types?: Record<string, string | readonly string[]>;
}

function toCondition(value: unknown): Condition | undefined {
  // ACF sends `false` for an empty field.
  if (value == null || value === false) return undefined;
  if (typeof value === 'object') {
    // PHP sends a list with gaps as an object.
    const entries = Object.values(value);
    if (!entries.every((entry) => typeof entry === 'string')) return { kind: 'nobody' };
    const roles = entries.filter(Boolean);
    if (roles.length === 1 && /^((logged[-_])?(in|out)|everyone)$/.test(roles[0]!))
      return toCondition(roles[0]);
    return roles[0] ? { kind: 'roles', roles } : undefined;
  }
  const name = String(value).trim();
  if (!name || name === 'everyone') return undefined;
  const login = /^(?:logged[-_])?(in|out)$/.exec(name)?.[1];
  return login ? { kind: login === 'in' ? 'logged-in' : 'logged-out' } : { kind: 'rule', name };
}

function navMenuRolesCondition(item: MenuItem): Condition | undefined {
  const condition = toCondition(fieldValue(item, 'roles') ?? fieldValue(item, '_nav_menu_role'));
  const mode = fieldValue(item, 'display_mode') ?? fieldValue(item, '_nav_menu_role_display_mode') ?? 'show';
  if (mode === 'show') return condition;
  // "Hide" with no audience hides the item from everyone.
  return mode === 'hide' && condition ? { ...condition, isInverted: true } : { kind: 'nobody' };
}

/** Every condition on an item, from wherever it was set. */
export function conditionsOf(
  item: MenuItem,
  { field = 'visibility', types }: VisibilityOptions = {},
): Condition[] {
  return [
    navMenuRolesCondition(item),
    ...item.classes.filter((name) => /^logged-(in|out)$/.test(name)).map(toCondition),
    toCondition(fieldValue(item, field)),
    toCondition(ownValue(types, item.type) ?? ownValue(types, item.object)),
  ].filter((condition) => !!condition);
}

export interface Visitor {
  /** By default, whether the visitor has any role. */
  loggedIn?: boolean;
  roles?: readonly string[];
  /** Your own named rules: whether the visitor passes each. A rule that is not here hides its items. */
  rules?: Record<string, boolean | ((item: MenuItem) => boolean)>;
}

export function passes(
  condition: Condition,
  item: MenuItem,
  { roles = [], loggedIn = roles.length > 0, rules }: Visitor,
): boolean {
  const outcome = (holds: boolean): boolean => holds !== !!condition.isInverted;
  switch (condition.kind) {
    case 'logged-in':
      return outcome(!!loggedIn);
    case 'logged-out':
      return outcome(!loggedIn);
    case 'roles':
      return outcome(!!loggedIn && condition.roles.some((role) => roles.includes(role)));
    case 'rule': {
      const rule = ownValue(rules, condition.name);
      // Only `true` counts: the promise of an async rule must not open the item to all.
      return rule !== undefined && outcome((typeof rule === 'function' ? rule(item) : rule) === true);
    }
    case 'nobody':
      return false;
  }
}
