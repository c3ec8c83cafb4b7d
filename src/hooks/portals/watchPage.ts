import { undoAll } from '../dom/events.js';

/** Calls `onAdded` with the elements that each change adds to the page outside `owner`. Returns the undo, which also runs those that it gave. */
export function watchPage(owner: Element, onAdded: (elements: HTMLElement[]) => (() => void)[]): () => void {
  const undos: (() => void)[] = [];
  const observer = new MutationObserver((records) => {
    const added = records
      .flatMap(({ addedNodes }) => [...addedNodes])
      .filter(
        (node): node is HTMLElement =>
          node instanceof HTMLElement && node.isConnected && !owner.contains(node),
      );
    const outermost = added.filter((element) => !added.includes(element.parentNode as HTMLElement));
    if (outermost.length > 0) undos.push(...onAdded(outermost));
  });
  observer.observe(owner.ownerDocument.body, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    undoAll(undos)();
  };
}
