import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, setUp } from './workspace.js';

setUp({ withTypes: false });
// npm moves to the package's folder, but the user's paths are relative to where they typed the command.
const hasArguments = process.argv.length > 2;
process.chdir(hasArguments ? (process.env.INIT_CWD ?? '.') : root);
await import(pathToFileURL(join(root, 'dist', 'cli.js')).href);
