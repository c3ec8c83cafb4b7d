import type { Condition } from '../../transform/audience.js';
import type { Visitor } from '../../transform/visibleTo.js';

export const INSPECTOR_LABELS = {
  title: 'Menu inspector',
  viewAs: 'View as',
  allItems: 'Editor (all items)',
  everyone: 'Everyone',
  loggedIn: 'Logged in',
  loggedOut: 'Logged out',
  roles: 'Role: {name}',
  rule: 'Rule: {name}',
  not: 'Hidden from: {name}',
  nobody: 'Nobody',
  count: '{shown} of {total} items',
  problems: 'Problems',
  noProblems: 'No problems found.',
};

export type InspectorLabels = typeof INSPECTOR_LABELS;

const named = (template: string, name: string): string => template.split('{name}').join(name);

export function describeCondition(condition: Condition, labels: InspectorLabels): string {
  if (condition.isInverted)
    return named(labels.not, describeCondition({ ...condition, isInverted: false }, labels));
  if (condition.kind === 'roles') return named(labels.roles, condition.roles.join(', '));
  if (condition.kind === 'rule') return named(labels.rule, condition.name);
  return { 'logged-in': labels.loggedIn, 'logged-out': labels.loggedOut, nobody: labels.nobody }[
    condition.kind
  ];
}

/** A visitor for each audience that the conditions name. */
export function visitorsFor(conditions: Condition[], labels: InspectorLabels): Record<string, Visitor> {
  const visitors: Record<string, Visitor> = {
    [labels.loggedOut]: { loggedIn: false },
    [labels.loggedIn]: { loggedIn: true },
  };
  for (const condition of conditions) {
    if (condition.kind === 'rule')
      visitors[named(labels.rule, condition.name)] = { loggedIn: true, rules: { [condition.name]: true } };
    if (condition.kind === 'roles')
      for (const role of condition.roles) visitors[named(labels.roles, role)] = { roles: [role] };
  }
  return visitors;
}
