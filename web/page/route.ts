import { useEffect, useState } from 'preact/hooks';
import { type UrlParameters, withParameters } from './api.ts';

/** The part of the address after `#`. It holds all that a view shows, so that every view can be linked to. */
export interface Route {
  path: string;
  parameters: UrlParameters;
}

function readRoute(): Route {
  const [path = '', ...query] = location.hash.replace(/^#\/?/, '').split('?');
  return { path, parameters: Object.fromEntries(new URLSearchParams(query.join('?'))) };
}

export const link = (path: string, parameters: UrlParameters = {}): string => withParameters(`#/${path}`, parameters);

export const documentLink = (id: string, field?: string): string => link(`documents/${id}`, { field });

/** Changes the current view's parameters, and adds no step to the browser's history. */
export function setParameters(changes: UrlParameters): void {
  const { path, parameters } = readRoute();
  location.replace(link(path, { ...parameters, ...changes }));
}

export function useRoute(): Route {
  const [route, setRoute] = useState(readRoute);
  useEffect(() => {
    const follow = (): void => setRoute(readRoute());
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}
