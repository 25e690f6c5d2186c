import type { Note } from './note.ts';

const HOUR = 3_600_000;

const WELCOME = `A quiet place to write. Every note is plain **Markdown**, saved on this computer as you type, so there is no Save button to look for.

## Find your way around

- Pick a note in the sidebar, or middle-click it to open a new tab
- Every tab remembers where it has been, so you can go _back_ and _forward_
- Rest the pointer on a button to see its shortcut

## Make the keyboard yours

Open **Settings › Keyboard** to change any shortcut. If you type on Dvorak, AZERTY or QWERTZ, one switch there makes shortcuts follow the letters you type.

## Three things to try

- [x] Open Notes
- [ ] Select a word and make it bold
- [ ] Turn on the preview to see this page formatted
`;

const LISBON = `Four days in May, on foot wherever the hills allow.

## Before we go

- [x] Book the room in Alfama
- [ ] Reserve a table for Friday
- [ ] Find shoes with a better grip

## The plan

1. **Thursday:** the castle early, then downhill with no map
2. **Friday:** tram to Belém, custard tarts while they are warm
3. **Saturday:** train to Sintra, with a jumper for the fog
4. **Sunday:** nothing at all

> Leave one afternoon empty. It always turns out to be the best one.
`;

const FOCACCIA = `Ten minutes of work the night before, and the fridge does the rest.

## Ingredients

- 500 g strong flour
- 400 ml cool water
- 10 g salt and 4 g dried yeast
- Olive oil, rosemary and flaky salt

## Method

1. Stir until no dry flour is left. Cover and chill overnight.
2. Tip into a well-oiled tin and leave for three hours.
3. Dimple, season, and bake at **230 °C** for 22 minutes.

_Next time: more oil than seems sensible._
`;

const REVIEW = `Twenty minutes on Friday, before closing the laptop.

## Ask

- What did I finish?
- What did I avoid, and why?
- Which **one thing** would make next week a good one?

## Tidy

- [ ] Empty the inbox and \`Downloads\`
- [ ] Look two weeks ahead in the calendar
- [ ] Write down Monday's first task
`;

const IDEAS = `Small enough for a weekend, in no order.

- A map of every bench with a view within an hour's walk
- Label the spice jars with what each one is _for_
- Record the family recipes while someone cooks them
`;

/** The notes of a first start. */
export function starterNotes(now: number): Note[] {
  return [
    { id: 'welcome', title: 'Welcome to Notes', text: WELCOME, pinned: true, editedAt: now },
    { id: 'lisbon', title: 'A long weekend in Lisbon', text: LISBON, pinned: false, editedAt: now - 2 * HOUR },
    { id: 'review', title: 'Weekly review', text: REVIEW, pinned: false, editedAt: now - 27 * HOUR },
    { id: 'focaccia', title: 'Overnight focaccia', text: FOCACCIA, pinned: false, editedAt: now - 80 * HOUR },
    { id: 'ideas', title: 'Ideas worth keeping', text: IDEAS, pinned: false, editedAt: now - 220 * HOUR },
  ];
}
