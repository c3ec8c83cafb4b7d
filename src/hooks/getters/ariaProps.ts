import type { ElementProps, ToggleProps } from '../../render/types.js';

export const stateName = (isOpen: boolean): 'open' | 'closed' => (isOpen ? 'open' : 'closed');

/** For a button that shows and hides the element with the id `levelId`. */
export const buttonProps = (
  levelId: string,
  isOpen: boolean,
  onClick: ToggleProps['onClick'],
): ToggleProps => ({
  type: 'button',
  'aria-expanded': isOpen,
  'aria-controls': levelId,
  'data-state': stateName(isOpen),
  onClick,
});

/** For that element. `data-level` keeps the arrow keys inside it. */
export const levelProps = (levelId: string, isOpen: boolean): ElementProps => ({
  id: levelId,
  hidden: !isOpen,
  'data-level': '',
  'data-state': stateName(isOpen),
});
