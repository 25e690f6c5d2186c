import { Command } from 'cmdk';
import { createRoot } from 'react-dom/client';
import { stepsOf, titles } from './measure.ts';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const list = (
  <Command.List style={{ maxHeight: 400, overflow: 'auto' }}>
    {titles.map((title) => (
      <Command.Item key={title}>{title}</Command.Item>
    ))}
  </Command.List>
);
const render = (isOpen: boolean): void =>
  root.render(
    <Command.Dialog open={isOpen} label="Commands">
      <Command.Input />
      {list}
    </Command.Dialog>,
  );

export const { open, type, first } = stepsOf({
  mount: () => render(false),
  open: () => render(true),
  root: () => document,
});
