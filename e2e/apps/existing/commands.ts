import { defineCommands } from 'keywright';

export const commands = defineCommands({ save: { title: 'Save', keys: 'CmdOrCtrl+S' } });
