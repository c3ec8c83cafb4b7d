import { clsx } from 'clsx/lite';
import type { ReactNode } from 'react';
import { customItem, useMenu, type MenuProps } from '../../headless.js';

export interface CallToAction {
  label: string;
  href: string;
}

interface CallToActionLinkProps extends CallToAction, Pick<MenuProps, 'linkComponent'> {
  className?: string;
}

/** A menu of one item, so that its link is made safe and routed like any other. */
export function CallToActionLink({
  label,
  href,
  linkComponent,
  className,
}: CallToActionLinkProps): ReactNode {
  const menu = { items: [customItem({ id: 'cta', label, href })], problems: [] };
  const nav = useMenu({ menu, linkComponent });
  const [node] = nav.nodes;
  return (
    node && nav.renderLink(node, nav.getLinkProps(node, { className: clsx('navwalker-cta', className) }))
  );
}
