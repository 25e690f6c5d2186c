// The Electron side of the recorder: a blank page that logs key events, and native-keymap. It answers over IPC.
const { app, BrowserWindow, Menu } = require('electron');
const keymap = require('native-keymap');

const PAGE = `<script>
  const groups = [[]];
  let onGroup = () => {};
  addEventListener('keyup', (event) => event.preventDefault());
  addEventListener('keydown', (event) => {
    event.preventDefault();
    if (event.code === 'F24') return groups.push([]), onGroup();
    const held = { c: event.ctrlKey, s: event.shiftKey, a: event.altKey, m: event.metaKey };
    held.g = event.getModifierState('AltGraph');
    const flags = Object.keys(held).filter((flag) => held[flag]).join('');
    groups.at(-1).push([event.code, event.key, event.keyCode, flags]);
  });
  async function takeGroups(count) {
    while (groups.length <= count) await new Promise((resolve) => (onGroup = resolve));
    return groups.splice(0, count);
  }
</script>`;

Menu.setApplicationMenu(null);
process.on('disconnect', () => app.exit());

app.whenReady().then(async () => {
  const window = new BrowserWindow({ width: 200, height: 200, webPreferences: { backgroundThrottling: false } });
  const page = window.webContents;
  await page.loadURL(`data:text/html,${encodeURIComponent(PAGE)}`);
  while (!(window.isFocused() && (await page.executeJavaScript('document.hasFocus()')))) {
    window.focus();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  // A number asks for that many groups of events, and anything else for the layout.
  process.on('message', async (request) => {
    if (typeof request === 'number') process.send?.(await page.executeJavaScript(`takeGroups(${request})`));
    else process.send?.({ info: keymap.getCurrentKeyboardLayout(), map: keymap.getKeyMap() });
  });
  process.send?.('ready');
});
