// What is shown lives in the address, so that it can be linked to and Back undoes it.
import { useEffect, useState } from 'preact/hooks';

export type Route = Partial<Record<'item' | 'path' | 'q' | 'priority' | 'type' | 'sort', string>>;

const current = (): Route => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const linkTo = (change: Route): string =>
  `#${new URLSearchParams(Object.entries({ ...current(), ...change }).filter(([, value]) => value)).toString() || 'all'}`;

export function navigate(change: Route, { replace = false } = {}): void {
  if (replace) history.replaceState(null, '', linkTo(change));
  else history.pushState(null, '', linkTo(change));
  dispatchEvent(new Event('hashchange'));
}

export function useRoute(): Route {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    const update = (): void => setRoute(current());
    addEventListener('hashchange', update);
    update();
    return () => removeEventListener('hashchange', update);
  }, []);
  return route;
}
