// `keywright/preload-script`: a whole preload script, for apps with no bundler.
import { exposeShortcuts } from './index.ts';

exposeShortcuts();
