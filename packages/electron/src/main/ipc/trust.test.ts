import { expect, test } from 'vitest';
import { createTrust } from './trust.ts';

const trusts = (url, { place = 'window', ...options } = {}) =>
  createTrust({ origins: undefined, packaged: false, fileHost: '', ...options })({ url, place }) === undefined;

test.each(['file:///app/index.html#/a', 'app://main/index.html', 'http://localhost:5173/', 'http://[::1]:80/'])(
  '%s is trusted by default, and only in a window',
  (url) => {
    expect(['window', 'view', 'embedded'].map((place) => trusts(url, { place }))).toEqual([true, false, false]);
  },
);

test.each([
  'https://example.com/',
  'http://localhost.example.com/',
  'http://localhost@example.com/',
  'file://server/share/index.html',
  'data:text/html,x',
  'blob:https://example.com/1',
  'about:blank',
  'chrome-extension://abc/page.html',
  'devtools://devtools/page.html',
  '',
])('"%s" is not trusted by default', (url) => {
  expect(trusts(url)).toBe(false);
});

test('a packaged app does not trust localhost, and may run from a network share', () => {
  expect(trusts('http://localhost:5173/', { packaged: true })).toBe(false);
  expect(trusts('file://server/share/index.html', { packaged: true, fileHost: 'server' })).toBe(true);
});

test('named origins replace the default, and admit views but never embedded frames', () => {
  const origins = ['https://example.com/', 'app://main'];
  const urls = ['https://example.com/a', 'app://main/a', 'https://example.com:8443/', 'app://other/', 'file:///a'];
  expect(urls.map((url) => trusts(url, { origins }))).toEqual([true, true, false, false, false]);
  expect(trusts('file:///a', { origins: ['file://'], place: 'view' })).toBe(true);
  expect(trusts('https://example.com/', { origins, place: 'embedded' })).toBe(false);
});

test.each(['example.com', 'localhost:5173', 'https://*.example.com', 'https://example.com/app', 7])(
  '%s is not an origin',
  (origin) => {
    expect(() => trusts('', { origins: [origin] })).toThrow('is not an origin');
  },
);
