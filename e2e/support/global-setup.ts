import { electronRuntime } from '../../scripts/setup/electron.mjs';

/** Fetches Electron before any test's time limit starts. */
export default function globalSetup(): void {
  electronRuntime();
}
