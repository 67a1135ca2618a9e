import { useLayoutEffect } from 'preact/hooks';

const TAKES_ALL_KEYS = 'input, textarea, select, form, dialog';
const TAKES_ENTER = 'a, button:not(.choose), summary';

/** Single-key shortcuts, by the key's name. They are off while the user types. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  useLayoutEffect(() => {
    function act(event: KeyboardEvent): void {
      const { key, target, ctrlKey, metaKey, altKey } = event;
      const action = actions[key];
      const owners = key === 'Enter' ? `${TAKES_ALL_KEYS}, ${TAKES_ENTER}` : TAKES_ALL_KEYS;
      if (!action || ctrlKey || metaKey || altKey || (target instanceof Element && target.closest(owners))) return;
      event.preventDefault();
      // A key that is held down must not accept values unseen.
      if (!event.repeat || key.startsWith('Arrow')) action();
    }
    addEventListener('keydown', act);
    return () => removeEventListener('keydown', act);
  });
}
