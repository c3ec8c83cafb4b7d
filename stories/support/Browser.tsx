import {
  createContext,
  useContext,
  useEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import type { Current } from 'react-navwalker';

interface Environment {
  current: Current;
  theme: 'light' | 'dark';
  direction: 'ltr' | 'rtl';
}

const BrowserContext = createContext<Environment>({ current: '/', theme: 'light', direction: 'ltr' });

export const useBrowser = () => useContext(BrowserContext);

/** Stands in for a router: a link changes the current page and never leaves the story. */
export function Browser(props: Omit<Environment, 'current'> & { start?: Current; children: ReactNode }) {
  const { theme, direction } = props;
  const [current, setCurrent] = useState(props.start ?? '/');
  const frame = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const element = frame.current!;
    const follow = (event: MouseEvent) => {
      const href = (event.target as Element).closest('a')?.getAttribute('href');
      if (!href) return;
      event.preventDefault();
      if (href.startsWith('/')) setCurrent(href);
    };
    element.addEventListener('click', follow);
    return () => element.removeEventListener('click', follow);
  }, []);

  return (
    <BrowserContext value={{ current, theme, direction }}>
      <div ref={frame} className="browser sb-unstyled" dir={direction} style={{ colorScheme: theme }}>
        {props.children}
      </div>
    </BrowserContext>
  );
}

/** The component, with `current` following the links. */
export function routed<Props extends { current?: Current | null }>(Component: ComponentType<Props>) {
  return function Routed(props: Props) {
    return <Component {...props} current={useBrowser().current} />;
  };
}
