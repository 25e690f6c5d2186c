// The main process of the benchmarks. It opens windows only when it is asked to.
import { app } from 'electron';

app.on('window-all-closed', () => {});
