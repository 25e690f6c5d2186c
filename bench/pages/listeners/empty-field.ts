import { timerFor } from '../press-timer.ts';

export const start = timerFor(() => addEventListener('keydown', () => {}), false, 'textarea');
