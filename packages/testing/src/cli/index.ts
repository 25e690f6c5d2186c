#!/usr/bin/env node
import { Console } from 'node:console';
import { runCli } from './run.ts';

// What a command file logs must not end up in the JSON.
globalThis.console = new Console(process.stderr);

const { code, text } = await runCli(process.argv.slice(2));
const stream = code === 2 ? process.stderr : process.stdout;
// A reader such as `head` may close the pipe early, and a command file may leave a timer running.
stream.on('error', () => process.exit(code));
stream.write(`${text}\n`, () => process.exit(code));
