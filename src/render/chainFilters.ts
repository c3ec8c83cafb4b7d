import type { ReactNode } from 'react';
import type { ElementProps, ItemState, LinkProps, ToggleProps } from './types.js';

/** What each function of a `MenuFilter` takes and returns. */
interface FilterValues {
  itemProps: ElementProps;
  linkProps: LinkProps;
  toggleProps: ToggleProps;
  levelProps: ElementProps;
  label: ReactNode;
  content: ReactNode;
}

type Part = keyof FilterValues;
type Filter = { [Name in Part]?: (value: FilterValues[Name], state: ItemState) => FilterValues[Name] };

/** The filters for one part of an item, as a single function that runs them in order. */
export function chainFilters<Name extends Part>(
  filters: readonly Filter[],
  part: Name,
): (value: FilterValues[Name], state: ItemState) => FilterValues[Name] {
  const steps = filters.flatMap((filter) => {
    const step: Filter[Name] = filter[part];
    return step ? [{ filter, step }] : [];
  });
  return (initial, state) => {
    let value = initial;
    for (const { filter, step } of steps) value = step.call(filter, value, state);
    return value;
  };
}
