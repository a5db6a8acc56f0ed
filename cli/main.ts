#!/usr/bin/env node
import { guardOutput } from './output.js';
import { runProgram } from './program.js';

guardOutput();
await runProgram(process.argv.slice(2));
