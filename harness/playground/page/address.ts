import { MOST_CHARACTERS, OWN, type Settings, withSettings } from '../settings.ts';

/** The settings go in the query, which leaves the fragment to the report's own links. */
export function record(settings: Settings, how: 'pushState' | 'replaceState'): void {
  if (settings.preset === OWN && Math.max(settings.u.length, settings.v.length) > MOST_CHARACTERS) return;
  try {
    history[how](null, '', `?${withSettings(location.search, settings)}#try-it`);
  } catch {
    // A sandboxed frame may not change its address. The page works without it.
  }
}
