// The main process of the benchmarks. It opens windows only when it is asked to.
const { app } = require('electron');

app.on('window-all-closed', () => {});
