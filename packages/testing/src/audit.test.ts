import { expect, test } from 'vitest';
import { auditKeymap } from './index.ts';

const command = (keys, more) => ({ title: 'Title', keys, ...more });
const where = ({ occurrences }) => occurrences.map(({ layout, platform, mode }) => `${layout} ${platform} ${mode}`);
const colliding = { comment: command('ctrl+/'), list: command('ctrl+shift+7') };

test('a sound keymap has no findings', () => {
  expect(auditKeymap({ save: command('mod+s'), help: command('f1') }, { layouts: 'common' })).toEqual([]);
});

test('ctrl+/ and ctrl+shift+7 collide on German by typed key, and not on US', () => {
  const [finding, ...rest] = auditKeymap(colliding, { layouts: ['us', 'de'] });
  expect(rest).toEqual([]);
  expect(finding).toMatchObject({ severity: 'error', kind: 'shadowed', id: 'comment', layouts: ['de'] });
  expect(finding.winner).toEqual({ id: 'list', keys: 'ctrl+shift+7' });
  expect(where(finding)).toEqual(['de linux typed', 'de mac typed', 'de windows typed']);
  expect(finding.occurrences[0]).toMatchObject({ name: 'German', label: 'Ctrl+Shift+7' });
  expect(auditKeymap(colliding, { layouts: 'de', mode: 'position' })).toEqual([]);
});

test('by default every bundled layout is checked, and the common ones are named first', () => {
  const [{ layouts }] = auditKeymap({ go: command('ü') }, { platform: 'linux', mode: 'typed' });
  expect(layouts.length).toBeGreaterThan(300);
  expect(layouts[0]).toBe('us');
  expect(layouts).not.toContain('de');
}, 60_000);

test('ctrl+alt+e is unreachable on German Windows only', () => {
  const [finding] = auditKeymap({ go: command('ctrl+alt+e') }, { layouts: ['us', 'de'] });
  expect(where(finding)).toEqual(['de windows typed', 'de windows position']);
  expect(finding.occurrences[0].reason).toContain('€');
});

test("Windows is judged by its own layout, and Linux's raises no error for it", () => {
  const commands = { k: command('ctrl+alt+k'), q: command('ctrl+alt+q') };
  const audit = (layouts) => auditKeymap(commands, { layouts, platform: 'windows', mode: 'typed' });
  expect(audit(['de', 'hr'])).toMatchObject([{ id: 'q', severity: 'error', layouts: ['de'] }]);
  const guessed = { severity: 'warning', occurrences: [{ layout: 'hr', standIn: true }] };
  expect(audit('hr')).toMatchObject([guessed, guessed]);
});

test('every bad entry is named', () => {
  expect(() => auditKeymap({ a: command('ctlr+a'), b: command('shfit+b') }, { layouts: 'us' })).toThrow(/ctlr.*shfit/s);
});

test('each platform is checked with its own keys', () => {
  const commands = { a: command({ mac: 'meta+k', default: 'f2' }), b: command('mod+k') };
  expect(auditKeymap(commands, { layouts: 'us', mode: 'typed' }).map(where)).toEqual([['us mac typed']]);
});

test('a command with no key left comes before one that still runs', () => {
  const commands = {
    spare: command(['mod+é', 'f2']),
    close: command('escape'),
    cancel: command('escape', { when: 'dialog' }),
    lost: command('mod+ü'),
  };
  const findings = auditKeymap(commands, { layouts: ['us', 'de'], platform: 'linux' });
  expect(findings.map(({ severity, kind, id }) => `${severity} ${kind} ${id}`)).toEqual([
    'error unreachable lost',
    'warning unreachable spare',
    'warning overlap close',
  ]);
});

test('commands that are never active together do not collide', () => {
  const commands = {
    a: command('f2', { when: 'x' }),
    b: command('f2', { when: '!x' }),
    c: command('f2', { layer: 'l' }),
  };
  expect(auditKeymap(commands, { layouts: 'us' })).toEqual([]);
});

test('a dump is checked on its own platform', () => {
  const dump = { info: { text: 'Mine' }, mapping: { KeyE: { vkey: 'VK_E', value: 'e', withAltGr: '€' } } };
  const findings = auditKeymap({ go: command('ctrl+alt+e') }, { layouts: dump, mode: 'typed' });
  expect(findings.map(where)).toEqual([['Mine windows typed']]);
});

test('options that would check nothing are errors', () => {
  expect(() => auditKeymap(colliding, { layouts: [] })).toThrow('no layouts');
  expect(() => auditKeymap(colliding, { layouts: 'us', mode: 'key' })).toThrow('Unknown mode "key"');
  expect(() => auditKeymap(colliding, { platform: 'darwin' })).toThrow('Unknown platform');
});
