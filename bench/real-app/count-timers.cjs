// Counts the timers that fire, and the reads of the layout, in the JavaScript world that runs this.
{
  const counts = { timers: 0, layouts: 0 };
  Reflect.set(globalThis, 'counts', counts);
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
    const start = Reflect.get(globalThis, name);
    /** @type {(task: Function, ...rest: unknown[]) => unknown} */
    const counted = (task, ...rest) =>
      start(
        (/** @type {unknown[]} */ ...args) => {
          counts.timers++;
          task(...args);
        },
        ...rest,
      );
    Reflect.set(globalThis, name, counted);
  }
  const keyboard = Reflect.get(navigator, 'keyboard');
  const read = keyboard.getLayoutMap.bind(keyboard);
  keyboard.getLayoutMap = () => {
    counts.layouts++;
    return read();
  };
}
