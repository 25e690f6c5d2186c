import { createShortcuts } from 'keywright';
import 'keywright/ui';
import { keystrokesOf, titles } from './measure.ts';

export function measure(): Promise<number[]> {
  const shortcuts = createShortcuts({
    commands: Object.fromEntries(titles.map((title) => [title, { title }])),
    storage: null,
  });
  for (const title of titles) shortcuts.on(title, () => {});
  const palette = document.body.appendChild(Object.assign(document.createElement('keywright-palette'), { shortcuts }));
  return keystrokesOf({ open: () => palette.show(), root: () => palette.renderRoot });
}
