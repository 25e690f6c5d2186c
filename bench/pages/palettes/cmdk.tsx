import { Command } from 'cmdk';
import { createRoot } from 'react-dom/client';
import { keystrokesOf, titles } from './measure.ts';

export function measure(): Promise<number[]> {
  const palette = (
    <Command>
      <Command.Input />
      <Command.List style={{ maxHeight: 400, overflow: 'auto' }}>
        {titles.map((title) => (
          <Command.Item key={title}>{title}</Command.Item>
        ))}
      </Command.List>
    </Command>
  );
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  return keystrokesOf({ open: () => root.render(palette), root: () => document });
}
