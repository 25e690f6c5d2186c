/**
 * Takes the place of atomically's dependency `when-exit` in the build. On import, that package takes over SIGTERM and
 * a dozen other signals, which would end the app without its quit events. `removeLeftovers` does its job instead.
 */
export default function whenExit(): void {}
