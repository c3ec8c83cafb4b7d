import type { ComponentType, ReactNode } from 'react';
import type { MenuImage } from '../menu/types.js';
import type { ItemState, MenuFilter } from '../render/types.js';

export interface PictureProps extends MenuImage {
  /** Empty where the label beside it says the same. */
  alt: string;
  sizes: string;
  loading: 'lazy';
  className: string;
}

export interface AppearanceOptions {
  /** Renders each picture in place of `img`, as `next/image` can. */
  imageComponent?: ComponentType<PictureProps>;
  /** Added to `navwalker-picture`. */
  pictureClass?: string;
  /** In place of `navwalker-badge`. */
  badgeClass?: string;
}

/** Shows the pictures, badges and cards that editors chose, inside each link. A button or a card has `data-show-as` on its item. */
export function appearance(options: AppearanceOptions = {}): MenuFilter {
  const { imageComponent: Image = 'img', pictureClass, badgeClass = 'navwalker-badge' } = options;

  function label(text: ReactNode, { item }: ItemState): ReactNode {
    const { image, badge, showAs } = item.appearance ?? {};
    const summary = showAs === 'card' && item.description;
    if (!image && !badge && !summary) return text;
    return (
      <>
        {image && (
          // Being lazy, it is not fetched while its level is closed.
          <Image
            loading="lazy"
            sizes={showAs === 'card' ? '320px' : '48px'}
            {...image}
            alt={item.label ? '' : (image.alt ?? '')}
            className={pictureClass ? `navwalker-picture ${pictureClass}` : 'navwalker-picture'}
          />
        )}
        <span>
          {text}
          {badge && (
            <>
              {' '}
              <span className={badgeClass}>{badge}</span>
            </>
          )}
          {summary && (
            <>
              {' '}
              <span className="navwalker-summary">{summary}</span>
            </>
          )}
        </span>
      </>
    );
  }

  return {
    name: 'appearance',
    label,
    itemProps(props, { item }) {
      const showAs = item.appearance?.showAs;
      return showAs ? { ...props, 'data-show-as': showAs } : props;
    },
  };
}
