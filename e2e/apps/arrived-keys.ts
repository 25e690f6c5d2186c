// Import it ahead of the registry, which keeps a recorded key from later listeners.
const arrived: string[] = [];
for (const type of ['keydown', 'keyup'] as const) addEventListener(type, ({ code }) => arrived.push(code), true);
Object.assign(window, { arrived });
