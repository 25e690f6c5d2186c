import { createShortcuts } from 'keywright';
import '../basic/renderer.ts';

Object.assign(window, { createShortcuts });
