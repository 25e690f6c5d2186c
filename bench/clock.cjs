// A preload script. A page's clock ticks every 100 µs, and Electron 41 cannot give it the finer one of a cross-origin
// isolated page (electron/electron#50242).
const start = process.hrtime();

performance.now = () => {
  const [seconds, nanoseconds] = process.hrtime(start);
  return seconds * 1e3 + nanoseconds / 1e6;
};
