import type { Platform } from '../../../core/src/internal.ts';

/** The platform of the page, or of the process where there is no page. */
export function detectPlatform(): Platform {
  const host = globalThis as { navigator?: { platform?: string }; process?: { platform?: string } };
  const name = host.navigator?.platform ?? host.process?.platform ?? '';
  return /mac|darwin|iphone|ipad/i.test(name) ? 'mac' : /^win/i.test(name) ? 'windows' : 'linux';
}
