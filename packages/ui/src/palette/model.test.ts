import { afterEach, describe, expect, test, vi } from 'vitest';
import { createShortcuts } from '../../../renderer/src/index.ts';
import { getLayout, press } from '../../../testing/src/index.ts';
import { createPaletteModel } from './model.ts';

const commands = {
  save: { title: 'Save File', category: 'File', keys: 'mod+s', when: 'dirty' },
  saveAll: { title: 'Save All', category: 'File' },
  resume: { title: 'Open Résumé', category: 'File', keywords: ['curriculum'] },
  secret: { title: 'Secret', palette: false },
  theme: { title: 'Change Theme', category: 'View', keys: 'mod+t' },
  move: { title: 'Move Note', category: 'View', keys: 'mod+m' },
  print: { title: 'Печать', keys: 'enter' },
  idle: { title: 'No Handler' },
};

function setUp(options, layout = 'us') {
  const shortcuts = createShortcuts({
    commands,
    platform: 'linux',
    layout: getLayout(layout),
    matchByTypedKey: true,
    target: null,
    storage: null,
  });
  const ran = [];
  for (const id of ['save', 'saveAll', 'resume', 'secret', 'move', 'print'])
    shortcuts.on(id, (args) => void ran.push(args ? [id, args] : id));
  shortcuts.setContext('dirty', true);
  const palette = createPaletteModel(shortcuts, { history: null, ...options });
  const titles = (query) => {
    if (query !== undefined) palette.show(query);
    return palette.getState().rows.map(({ item }) => item.title);
  };
  const key = (name, more) =>
    palette.handleKey({ key: name, code: name, preventDefault() {}, stopPropagation() {}, ...more });
  const activeTitle = () => titles()[palette.getState().active];
  return { shortcuts, palette, ran, titles, key, activeTitle };
}
const items = (...titles) => titles.map((title) => ({ id: title, title }));

afterEach(() => vi.useRealTimers());

test('its command opens and closes it, and it lists what was available then', () => {
  const { shortcuts, palette, titles, ran } = setUp();
  press(shortcuts, 'mod+shift+p');
  expect(titles()).toEqual(['Печать', 'Save File', 'Save All', 'Open Résumé', 'Move Note']);
  expect(press(shortcuts, 'mod+s')).toBe(false);
  press(shortcuts, 'mod+shift+p');
  expect([palette.getState().open, shortcuts.getState().layers]).toEqual([false, []]);

  palette.show('save f');
  // The editor loses focus to the palette, and the app may not have caught up when the command runs.
  shortcuts.setContext('dirty', false);
  palette.choose();
  expect(ran).toEqual(['save']);
  expect(titles('')).not.toContain('Save File');
});

describe('search', () => {
  test.each([
    ['all save', 'Save All'],
    ['resume', 'Open Résumé'],
    ['RÉSUMÉ', 'Open Résumé'],
    ['curric', 'Open Résumé'],
    ['view mov', 'Move Note'],
    ['svfl', 'Save File'],
  ])('%s finds %s first', (query, title) => expect(setUp().titles(query)[0]).toBe(title));

  test('matches are marked in the title, accents and all', () => {
    const { palette } = setUp();
    palette.show('resume op');
    expect(palette.highlight(palette.getState().rows[0])).toEqual([
      { text: 'Op', matched: true },
      { text: 'en ', matched: false },
      { text: 'Résumé', matched: true },
    ]);
  });

  test('a query typed with the wrong layout active is found, both ways', () => {
    const { titles, palette } = setUp({}, 'ru');
    expect(titles('ыфму')).toEqual(['Save All', 'Save File']);
    expect(palette.highlight(palette.getState().rows[0])[0]).toEqual({ text: 'Save', matched: true });
    expect(titles('gtxfnm')).toEqual(['Печать']);
    expect(setUp().titles('ыфму')).toEqual([]);
  });

  test('an app can replace it', () => {
    const search = (query, all) =>
      all.filter(({ title }) => title.endsWith(query)).map((item) => ({ item, score: 1, indexes: [0] }));
    const { titles, palette } = setUp({ search });
    expect(titles('ll')).toEqual(['Save All']);
    expect(palette.highlight(palette.getState().rows[0])[0]).toEqual({ text: 'S', matched: true });
  });
});

describe('history', () => {
  const storage = (text) => {
    const held = { text, getItem: () => held.text, setItem: (_, value) => Object.assign(held, { text: value }) };
    return held;
  };
  const choose = ({ palette }, query) => {
    palette.show(query);
    palette.choose();
  };

  test('the last command comes first, then the frequent ones, also in the next window and in a search', () => {
    const history = storage();
    const first = setUp({ history });
    for (const query of ['save file', 'save file', 'save file', 'resume', 'move']) choose(first, query);
    const { titles, palette } = setUp({ history });
    expect(titles('').slice(0, 3)).toEqual(['Move Note', 'Save File', 'Open Résumé']);
    expect(palette.getState().rows[0].heading).toBe('Recent');
    expect(titles('save')).toEqual(['Save File', 'Save All']);
  });

  test.each(['{', 'null', '{"uses":7}', '{"uses":[1,["save","x"],["saveAll",-1,0]]}'])(
    '%s is no history, and is replaced',
    (text) => {
      const history = storage(text);
      const setup = setUp({ history });
      expect(setup.titles('')[0]).toBe('Печать');
      choose(setup, 'move');
      expect(JSON.parse(history.text).uses).toEqual([['move', 1, expect.any(Number)]]);
    },
  );

  test('it keeps 100 commands, and a full quota stops nothing', () => {
    const history = storage(JSON.stringify({ uses: Array.from({ length: 500 }, (_, index) => [`old${index}`, 1, 0]) }));
    const setup = setUp({ history });
    choose(setup, 'move');
    expect(JSON.parse(history.text).uses).toHaveLength(100);
    history.setItem = () => {
      throw new Error('quota');
    };
    choose(setup, 'resume');
    expect(setup.ran).toEqual(['move', 'resume']);
  });
});

test('a command opens its page, pages nest, and Backspace on an empty query goes back', () => {
  const run = vi.fn();
  const more = {
    id: 'more',
    title: 'More',
    page: { title: 'More', sources: [{ items: [{ id: 'sepia', title: 'Sepia', run }] }] },
  };
  const { shortcuts, palette, titles, key } = setUp({
    pages: { theme: { title: 'Theme', sources: [{ items: [...items('Dark'), more] }] } },
  });
  press(shortcuts, 'mod+t');
  palette.setQuery('mor');
  key('Tab');
  expect([palette.getState().breadcrumb, titles()]).toEqual([['Theme', 'More'], ['Sepia']]);
  expect(key('Backspace', { repeat: true })).toBe(false);
  key('Backspace');
  expect(palette.getState()).toMatchObject({ breadcrumb: ['Theme'], query: 'mor' });
  expect(key('Backspace')).toBe(false);
  key('Enter');
  key('Enter');
  expect([run.mock.calls.length, palette.getState().open]).toEqual([1, false]);
});

test('a prefix switches the mode', () => {
  const { titles, palette } = setUp({
    sources: [{ items: items('Save the date') }],
    modes: { '@': { title: 'People', sources: [{ items: items('Sam', 'Ada') }] } },
  });
  expect(titles('save')).toContain('Save the date');
  expect(titles('>save')).toEqual(['Save All', 'Save File']);
  expect([titles('@ sa'), palette.getState().mode]).toEqual([['Sam'], 'People']);
});

test('an asynchronous source is debounced and aborted, its stale answer is dropped, and its failure hides nothing', async () => {
  vi.useFakeTimers();
  const calls = [];
  const remote = (query, { signal }) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  const broken = () => {
    throw new Error('No index');
  };
  const { palette, titles, key, activeTitle } = setUp({
    sources: [
      { title: 'Web', items: remote, searched: true },
      { title: 'Disk', items: broken },
    ],
  });
  palette.show();
  for (const query of ['s', 'sa', 'save']) palette.setQuery(query);
  await vi.advanceTimersByTimeAsync(150);
  expect(calls.map(({ query, signal }) => [query, signal.aborted])).toEqual([
    ['', true],
    ['save', false],
  ]);
  expect(palette.getState()).toMatchObject({ loading: true, errors: [{ source: 'Disk', message: 'No index' }] });

  key('ArrowDown');
  calls[1].resolve(items('Fresh'));
  calls[0].resolve(items('Stale'));
  await vi.advanceTimersByTimeAsync(0);
  expect([titles(), activeTitle(), palette.getState().loading]).toEqual([
    ['Save All', 'Save File', 'Fresh'],
    'Save File',
    false,
  ]);

  palette.setQuery('save a');
  await vi.advanceTimersByTimeAsync(150);
  calls[2].reject(new Error('Offline'));
  await vi.advanceTimersByTimeAsync(0);
  expect([titles()[0], palette.getState().errors[0]]).toEqual(['Save All', { source: 'Web', message: 'Offline' }]);
  palette.setQuery('x');
  palette.dispose();
  expect(vi.getTimerCount()).toBe(0);
});

test('parameters are asked one at a time, with suggestions, a check and a way back', () => {
  const parameters = {
    move: [
      {
        name: 'folder',
        title: 'Folder',
        strict: true,
        suggestions: [
          { id: 'f1', title: 'Work' },
          { id: 'f2', title: 'Home' },
        ],
      },
      {
        name: 'name',
        title: 'Name',
        initial: ({ folder }) => `in ${folder}`,
        validate: (value) => (value ? undefined : 'Give it a name.'),
      },
    ],
  };
  const { shortcuts, palette, ran, key } = setUp({ parameters });
  press(shortcuts, 'mod+m');
  palette.setQuery('zzz');
  key('Enter');
  expect(palette.getState().breadcrumb).toEqual(['Move Note', 'Folder']);
  palette.setQuery('ho');
  key('Tab');
  key('Enter');
  expect(palette.getState()).toMatchObject({
    breadcrumb: ['Move Note', 'Folder', 'Name'],
    query: 'in f2',
    asking: true,
  });
  palette.setQuery('');
  key('Enter');
  expect(palette.getState().invalid).toBe('Give it a name.');
  key('Backspace');
  expect(palette.getState().query).toBe('Home');
  palette.setQuery('wo');
  key('Enter');
  key('Enter');
  shortcuts.run('move', { folder: 'f2' });
  expect(ran).toEqual([
    ['move', { folder: 'f1', name: 'in f1' }],
    ['move', { folder: 'f2' }],
  ]);
});

describe('keys', () => {
  const list = {
    modes: {
      '#': {
        title: 'N',
        sources: [{ items: items(...'abcdefghijkl').map((item) => ({ ...item, disabled: 'al'.includes(item.id) })) }],
      },
    },
  };

  test('arrows wrap and pass over disabled rows, and Page keys stop at the ends', () => {
    const { palette, key, activeTitle } = setUp(list);
    palette.show('#');
    const after = (name) => key(name) && activeTitle();
    expect([activeTitle(), ...['ArrowUp', 'ArrowDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp'].map(after)]).toEqual(
      [...'bkbjkcb'],
    );
    palette.choose(0);
    expect(palette.getState().open).toBe(true);
  });

  test('nothing happens during a composition', () => {
    const { palette, key, ran } = setUp();
    palette.show();
    expect([
      key('Enter', { keyCode: 229 }),
      key('ArrowDown', { isComposing: true }),
      key('Escape', { isComposing: true }),
      ran,
    ]).toEqual([false, false, false, []]);
  });

  test('Ctrl+W and Ctrl+U edit the query, also on Russian', () => {
    const { palette, key } = setUp({}, 'ru');
    palette.show('one two three ');
    key('ц', { code: 'KeyW', ctrlKey: true });
    expect(palette.getState().query).toBe('one two ');
    key('г', { code: 'KeyU', ctrlKey: true, target: { selectionStart: 4, selectionEnd: 4 } });
    expect(palette.getState().query).toBe('two ');
  });

  test('the repeats of the Enter that chose are kept from the page', () => {
    const { shortcuts, palette, key, ran } = setUp();
    palette.show('save all');
    key('Enter');
    const preventDefault = vi.fn();
    shortcuts.handle({ key: 'Enter', code: 'Enter', repeat: true, preventDefault });
    expect([ran, preventDefault.mock.calls.length]).toEqual([['saveAll'], 1]);
    press(shortcuts, 'enter');
    expect(ran).toEqual(['saveAll', 'print']);
  });
});

test('equal options publish nothing, and a changed list shows at once', () => {
  const { palette, titles } = setUp({ sources: [{ items: items('One') }] });
  palette.show('one');
  const before = palette.getState();
  palette.configure({ history: null, sources: [{ items: items('One') }] });
  expect(palette.getState()).toBe(before);
  palette.configure({ history: null, sources: [{ items: items('One', 'One more') }] });
  expect(titles()).toContain('One more');
});

test('in a long list every plain match is listed, and the best, an acronym and a loose match are still found', () => {
  const many = Array.from({ length: 3000 }, (_, index) => `Toggle the panel ${index}`);
  const all = items(...many, 'Toggle', 'Éclair Zoom Wizard', 'Quixotic');
  const { titles } = setUp({ modes: { '#': { title: 'All', sources: [{ items: all }] } } });
  expect(titles('#toggle')).toHaveLength(3001);
  expect(['#toggle', '#2999 pan', '#ezw', '#wiz eclair', '#qxtc'].map((query) => titles(query)[0])).toEqual([
    'Toggle',
    'Toggle the panel 2999',
    'Éclair Zoom Wizard',
    'Éclair Zoom Wizard',
    'Quixotic',
  ]);
});

test('equal matches keep their order, and letters scattered over keywords find nothing', () => {
  const tabs = Array.from({ length: 8 }, (_, index) => `Go to Tab ${index + 1}`);
  const all = [...items(...tabs), { id: 'undo', title: 'Undo', keywords: ['take', 'history', 'revert'] }];
  const { titles } = setUp({ modes: { '#': { title: 'All', sources: [{ items: all }] } } });
  expect([titles('#tab'), titles('#the'), titles('#hist')]).toEqual([tabs, [], ['Undo']]);
});

const fail = () => {
  throw new Error('A fault of the app.');
};
test.each([
  ['search', { search: fail }, ({ palette }) => expect(() => palette.show('a')).toThrow('A fault of the app.')],
  [
    'initial value',
    { parameters: { move: [{ name: 'to', title: 'To', initial: fail }] } },
    ({ shortcuts }) => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      press(shortcuts, 'mod+m');
      expect(logged).toHaveBeenCalledOnce();
      logged.mockRestore();
    },
  ],
])('a palette whose %s throws as it opens leaves the keys working', (_, options, open) => {
  const app = setUp(options);
  open(app);
  press(app.shortcuts, 'mod+s');
  expect([app.palette.getState().open, app.shortcuts.getState().layers, app.ran]).toEqual([false, [], ['save']]);
});
