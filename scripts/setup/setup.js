import { setUp } from './workspace.js';

setUp({ withTypes: !process.argv.includes('--no-types') });
