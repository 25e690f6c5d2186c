import { expect, test } from 'vitest';
import { acceleratorOf } from './accelerator.ts';

test('a named key has an accelerator only if Electron has a name for it', () => {
  const known = ['f19', 'numpad5', 'pageup', 'capslock', 'mediastop', 'audiovolumeup'];
  expect(known.map((key) => acceleratorOf([key]))).toEqual([
    'F19',
    'num5',
    'PageUp',
    'CapsLock',
    'MediaStop',
    'VolumeUp',
  ]);
  const unknown = ['browserrefresh', 'help', 'undo', 'numpadcomma', 'mediaplay', 'pause', 'numpadenter'];
  expect(unknown.filter((key) => acceleratorOf(['ctrl', key]))).toEqual([]);
});
