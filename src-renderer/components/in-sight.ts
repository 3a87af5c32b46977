import { useLayoutEffect, useState, type RefObject } from 'react';

/** Whether an element is on the screen, so that costly drawing can wait until it is. */
export function useIsInSight(element: RefObject<HTMLElement | null>): boolean {
  const [isInSight, setIsInSight] = useState(false);
  useLayoutEffect(() => {
    if (!element.current) return undefined;
    // The observer's first word comes a frame late, which would show a blank chart.
    setIsInSight(element.current.getBoundingClientRect().top < innerHeight);
    const observer = new IntersectionObserver((changes) =>
      setIsInSight(changes[changes.length - 1].isIntersecting),
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isInSight;
}
