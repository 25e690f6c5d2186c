import { logRun } from '../log-run.ts';

addEventListener('keydown', (event) => {
  logRun(`${event.code} ${event.key}`);
  if (!event.ctrlKey) event.preventDefault();
});
