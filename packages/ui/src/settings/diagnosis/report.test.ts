import { expect, test } from 'vitest';
import { createShortcuts, traceKey } from '../../../../renderer/src/index.ts';
import { getLayout } from '../../../../testing/src/index.ts';
import { diagnosticsOf } from './report.ts';

const commands = { undo: { title: 'Undo', keys: 'mod+z' }, redo: { title: 'Redo' }, cut: { title: 'Cut', keys: 'f2' } };
const setUp = (layout) => createShortcuts({ commands, layout, platform: 'linux', target: null, storage: null });

test('diagnostics survive JSON, and give the layout back', async () => {
  const shortcuts = setUp(getLayout('de'));
  await shortcuts.rebind('redo', 'mod+z');
  await shortcuts.rebind('cut', null);
  shortcuts.setContext('title', 'My diary');
  const text = JSON.stringify(diagnosticsOf(shortcuts, traceKey(shortcuts, { key: 'y', code: 'KeyZ', ctrlKey: true })));
  expect(JSON.parse(text)).toMatchObject({
    matchByTypedKey: false,
    overrides: { redo: 'mod+z', cut: null },
    conflicts: [{ id: 'undo', winner: { id: 'redo' } }],
    trace: { event: { code: 'KeyZ' } },
  });
  expect(getLayout(JSON.parse(text)).keys).toEqual(getLayout('de').keys);
  expect(text).not.toContain('My diary');
});

test('diagnostics say why there is no layout', () => {
  expect(diagnosticsOf(setUp(null))).toMatchObject({ layout: null, layoutStatus: 'none', trace: null });
});
