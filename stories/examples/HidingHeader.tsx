import { useEffect, useState } from 'react';
import { ResponsiveMenu, type ResponsiveMenuProps } from 'react-navwalker';

export function HidingHeader(props: ResponsiveMenuProps) {
  const [isAway, setIsAway] = useState(false);
  useEffect(() => {
    let lastY = scrollY;
    function onScroll() {
      setIsAway(scrollY > lastY && scrollY > 80);
      lastY = scrollY;
    }
    addEventListener('scroll', onScroll);
    return () => removeEventListener('scroll', onScroll);
  }, []);

  return (
    <header className="hiding-header" data-away={isAway}>
      <ResponsiveMenu overflow="more" {...props} />
    </header>
  );
}
