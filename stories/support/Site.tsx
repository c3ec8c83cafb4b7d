import type { ReactNode } from 'react';
import type { ItemState } from 'react-navwalker';
import { useBrowser } from './Browser';
import { pages } from './sampleSite';

export function Logo() {
  return (
    <a className="logo" href="/">
      <svg viewBox="0 0 24 24" width="26" height="26" aria-hidden fill="currentColor">
        <path d="M11 2v14H3zM13 6l7 10h-7zM2 18h20l-3 4H5z" />
      </svg>
      Harbour
    </a>
  );
}

export const BookButton = () => (
  <a className="button" href="/contact/">
    Book a boat
  </a>
);

function Featured() {
  return (
    <a className="featured" href="/services/charter/week-cruises/">
      <small>New this summer</small>
      <strong>Seven islands in seven days</strong>
      <span>A skippered cruise for up to six.</span>
    </a>
  );
}

export const renderFeatured = ({ item }: ItemState) => item.label === 'Services' && <Featured />;

export function Header({ children, action }: { children: ReactNode; action?: boolean }) {
  return (
    <div className="site-header">
      <Logo />
      {children}
      {action && <BookButton />}
    </div>
  );
}

/** A page of the sample site under the given header. */
export function Page({ children, sidebar }: { children?: ReactNode; sidebar?: ReactNode }) {
  const { current } = useBrowser();
  const url = typeof current === 'string' ? current : (current.url ?? current.pathname);
  return (
    <div className="site">
      {children}
      <div className="site-body">
        {sidebar && <div className="site-sidebar">{sidebar}</div>}
        <div className="site-text" dir="ltr">
          <code>{url}</code>
          <h1>{pages.items.find(({ href }) => href === url)?.label ?? 'Harbour'}</h1>
          <p>
            Boats to charter, a yard to look after your own, and courses from first tack to night passage.
          </p>
        </div>
      </div>
    </div>
  );
}
