import { expect, test } from 'vitest';
import { literalsIn } from '../syntax/literals.ts';
import { isTrue, parseWhen } from '../syntax/when.ts';
import { packContext, unpackContext } from './context.ts';

const note = { id: 1 };
const VALUES = [
  ...[undefined, null, true, 0, 2, '', '2', 'md', 'toString', note, Object.create(null), () => {}],
  ...[[], ['md', 2], [note, null], { md: false }, new Set(['md']), new Map([[2, 0]])],
];

test.each(['a in b', 'a not in b', 'a', 'a == 2', "a == ''", 'a > 1', 'a =~ /^md/'])(
  'main gives %s the answer of the page, from the names that it asks for',
  (text) => {
    const condition = parseWhen(text);
    const names = literalsIn(condition).map(({ name }) => name);
    const contexts = VALUES.flatMap((a) => VALUES.map((b) => new Map(Object.entries({ a, b }))));
    const inPage = contexts.map((context) => isTrue(condition, context));
    const sent = contexts.map((context) => JSON.parse(JSON.stringify(packContext(context, names))));
    expect(sent.map((entries) => isTrue(condition, unpackContext(entries)))).toEqual(inPage);
    expect(new Set(inPage).size).toBe(2);
  },
);
