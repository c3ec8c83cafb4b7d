const positionOf = (element: Element): string => getComputedStyle(element).position;

/** Whether a level lies over the page, and takes no room in it. A closed one tells too. */
export const floats = (level: Element): boolean => ['absolute', 'fixed'].includes(positionOf(level));
