import { expect, test } from 'vitest';
import { installDebianPackages, packagesFor } from './debian-packages.mjs';
import { findProgram } from './programs.mjs';

test('a user who is not root gets one command, with only the missing packages', ({ skip }) => {
  skip(!findProgram('apt-get'), 'This system has no apt.');
  expect(() => installDebianPackages(['dpkg', 'keywright-absent'], false)).toThrow(
    "sudo sh -c 'apt-get update && apt-get install -y --no-install-recommends keywright-absent'",
  );
});

test('a name that an installed package provides is not missing', ({ skip }) => {
  skip(!findProgram('apt-get'), 'This system has no apt.');
  expect(() => installDebianPackages(['dpkg', 'awk'], false)).not.toThrow();
});

test('opening the app on a desktop asks for no test tools', () => {
  expect(packagesFor('app')).toContain('libxkbfile-dev');
  expect(packagesFor('app')).not.toContain('xvfb');
  expect(packagesFor('tour')).toContain('xvfb');
  expect(packagesFor('tour')).not.toContain('chromium');
});
