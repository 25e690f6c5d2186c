import { createShortcuts } from 'keywright';
import 'keywright/ui';
import { stepsOf, titles } from './measure.ts';

const palette = document.createElement('keywright-palette');

export const { open, type, first } = stepsOf({
  mount() {
    const shortcuts = createShortcuts({
      commands: Object.fromEntries(titles.map((title) => [title, { title }])),
      storage: null,
    });
    for (const title of titles) shortcuts.on(title, () => {});
    document.body.append(Object.assign(palette, { shortcuts }));
  },
  open: () => palette.show(),
  root: () => palette.renderRoot,
});
