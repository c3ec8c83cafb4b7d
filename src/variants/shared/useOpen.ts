'use client';

import { useControllable } from '../../hooks/shared/useControllable.js';

export interface OpenProps {
  /** Whether the drawer or collapsed navbar is open, to control it yourself. */
  open?: boolean;
  /**
   * Whether it starts open.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when it wants to open or close. */
  onOpenChange?: (open: boolean) => void;
}

export const useOpen = ({ open, defaultOpen, onOpenChange }: OpenProps): [boolean, (open: boolean) => void] =>
  useControllable({ value: open, defaultValue: defaultOpen, onValueChange: onOpenChange }, false);
