// `keywright/browser`: the registry and the elements in one file, for a page with no bundler.
// biome-ignore lint/style/noRestrictedImports: This file hands on the other package's public entry, whole.
import * as registry from '../../renderer/src/index.ts';
import * as ui from './index.ts';

// A second copy keeps to the first, whose elements are the registered ones.
if (!Object.hasOwn(globalThis, 'Keywright')) Object.assign(globalThis, { Keywright: { ...registry, ...ui } });
