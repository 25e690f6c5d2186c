import { KBarProvider, KBarResults, KBarSearch, useMatches } from 'kbar';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { keystrokesOf, titles } from './measure.ts';

function Results(): ReactNode {
  return (
    <KBarResults
      items={useMatches().results}
      onRender={({ item }) => <div>{typeof item === 'string' ? item : item.name}</div>}
    />
  );
}

export function measure(): Promise<number[]> {
  const palette = (
    <KBarProvider actions={titles.map((name) => ({ id: name, name, perform() {} }))}>
      <KBarSearch />
      <Results />
    </KBarProvider>
  );
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  return keystrokesOf({ open: () => root.render(palette), root: () => document });
}
