import { KBarPortal, KBarPositioner, KBarProvider, KBarResults, KBarSearch, useKBar, useMatches } from 'kbar';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { stepsOf, titles } from './measure.ts';

function Results(): ReactNode {
  return (
    <KBarResults
      items={useMatches().results}
      onRender={({ item }) => <div>{typeof item === 'string' ? item : item.name}</div>}
    />
  );
}

function Opener(): ReactNode {
  return <button type="button" onClick={useKBar().query.toggle} />;
}

export const { open, type, first } = stepsOf({
  // With no KBarAnimator, so that an animation is not counted as time to open.
  mount: () =>
    createRoot(document.body.appendChild(document.createElement('div'))).render(
      <KBarProvider actions={titles.map((name) => ({ id: name, name, perform() {} }))}>
        <Opener />
        <KBarPortal>
          <KBarPositioner>
            <div>
              <KBarSearch />
              <Results />
            </div>
          </KBarPositioner>
        </KBarPortal>
      </KBarProvider>,
    ),
  open: () => document.querySelector('button')?.click(),
  root: () => document,
});
