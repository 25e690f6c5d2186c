import { timerFor } from '../press-timer.ts';

export const start = timerFor(() => window.addEventListener('keydown', () => {}), false);
