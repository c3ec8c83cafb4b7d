import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import shipped from 'react-navwalker/styles.css?inline';
import { Browser, useBrowser } from './Browser';
import own from './stories.css?inline';

export const WIDE = { width: 1100, height: 380 };
export const PHONE = { width: 340, height: 560 };

interface ScreenProps {
  title: string;
  size: typeof WIDE;
  /** The names of the buttons to press, in order. One that is not there is passed over. */
  press?: string[];
  /** More CSS for the page. It can change without a reload. */
  css?: string;
  children: ReactNode;
}

function pressAll(page: Document, names: string[]) {
  for (const name of names) {
    const isWanted = (button: HTMLElement) =>
      (button.ariaLabel ?? button.textContent) === name &&
      button.checkVisibility({ visibilityProperty: true });
    [...page.querySelectorAll('button')].find(isWanted)?.click();
  }
}

/** A page in a frame of a given size, scaled to fit. It is server HTML with no script, whose buttons work all the same. */
export function Screen({ title, size, press = [], css = '', children }: ScreenProps) {
  const { current, theme, direction } = useBrowser();
  const box = useRef<HTMLDivElement>(null);
  const [scale, setScale] = useState(1);
  const [page, setPage] = useState<Document>();
  const [html, setHtml] = useState<string>();

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setScale(entry!.contentRect.width / size.width));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, [size.width]);

  // Not during React's own render, which a second renderer would disturb.
  useEffect(() => {
    const content = (
      <Browser start={current} theme={theme} direction={direction}>
        {children}
      </Browser>
    );
    queueMicrotask(() => setHtml(renderToString(content)));
  }, [children, current, theme, direction]);

  useEffect(() => page?.getElementById('more-css')?.replaceChildren(css), [page, css]);

  function setUp(frame: HTMLIFrameElement) {
    const loaded = frame.contentDocument!;
    loaded.addEventListener(
      'click',
      (event) => (event.target as Element).closest('a') && event.preventDefault(),
    );
    // An opening drawer takes focus, which would scroll the story to it.
    const { scrollX, scrollY } = window;
    pressAll(loaded, press);
    for (const animation of loaded.getAnimations()) animation.finish();
    (loaded.activeElement as HTMLElement).blur();
    frame.blur();
    window.scrollTo(scrollX, scrollY);
    setPage(loaded);
  }

  const styles = `${shipped} ${own} html { color-scheme: ${theme}; scrollbar-width: none } body { margin: 0 } .browser { min-height: 100vh }`;
  const head = `<title>${title}</title><style>${styles}</style><style id="more-css"></style>`;
  return (
    <div ref={box} className="screen" style={{ maxWidth: size.width, aspectRatio: size.width / size.height }}>
      {html && (
        <iframe
          title={title}
          {...size}
          style={{ scale }}
          srcDoc={`<!doctype html><html lang="en" dir="${direction}">${head}${html}`}
          onLoad={(event) => setUp(event.currentTarget)}
        />
      )}
    </div>
  );
}

/** The page inside the screen of that title, for a story's test. */
export const pageIn = (canvas: HTMLElement, title: string) =>
  canvas.querySelector<HTMLIFrameElement>(`iframe[title="${title}"]`)?.contentDocument;

/** Whether that screen shows a link with this text. */
export const showsLink = (canvas: HTMLElement, title: string, text: string) =>
  [...(pageIn(canvas, title)?.links ?? [])].some(
    (link) => link.textContent === text && link.checkVisibility({ visibilityProperty: true }),
  );
