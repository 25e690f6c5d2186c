import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { xkbName } from './xkb-name.ts';

test.skipIf(!existsSync('/usr/share/X11/xkb/rules/evdev.lst')).each([
  [{ layout: 'de', variant: '', group: 0 }, 'German'],
  [{ layout: 'ru,us', variant: ',dvorak', group: 1 }, 'English (Dvorak)'],
  [{ layout: 'ru,us', variant: ',dvorak', group: 0 }, 'Russian'],
  [{ layout: 'mine', variant: '', group: 0 }, undefined],
  [{}, undefined],
])('where the system has XKB data, %j is named %s', (info, name) => {
  expect(xkbName(info)).toBe(name);
});

test('a system with no list gives no name', () => {
  expect(xkbName({ layout: 'de' }, 'no-such-folder')).toBeUndefined();
});
