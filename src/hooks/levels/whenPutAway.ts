import { listen, undoAll } from '../dom/events.js';
import { floats, isDisplayed } from '../dom/layout.js';
import type { OpenLevel } from './useOpenLevels.js';

const isFadedOut = (element: Element | null): boolean =>
  element !== null && (getComputedStyle(element).opacity === '0' || isFadedOut(element.parentElement));

function whenOutOfSight(element: Element, onGone: () => void): () => void {
  if (typeof IntersectionObserver === 'undefined') return () => undefined;
  let wasInSight = false;
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { intersectionRatio } of entries) {
        if (wasInSight && intersectionRatio < 0.1) onGone();
        wasInSight = intersectionRatio >= 0.1;
      }
    },
    { threshold: 0.1 },
  );
  observer.observe(element);
  return () => observer.disconnect();
}

/** When a breakpoint takes the bar away, or its header hides on scroll: a level in the top layer would stay. Returns the undo. */
export function whenPutAway(shown: () => OpenLevel[], onGone: () => void): () => void {
  const outermost = shown().at(0);
  function check(): void {
    if (!shown().every(({ toggle }) => isDisplayed(toggle)) || isFadedOut(outermost?.toggle ?? null))
      onGone();
  }
  return undoAll([
    ...(['resize', 'scrollend', 'transitionend'] as const).map((type) => listen(window, type, check)),
    ...(outermost && floats(outermost.level) ? [whenOutOfSight(outermost.toggle, onGone)] : []),
  ]);
}
