import { setUp } from './workspace.js';

// npm calls this for `npm pack` and for an install from a git URL; pnpm calls it in the middle of our own set-up.
const isNested = process.env.DEBTMAP_SETUP_RUNNING || process.env.npm_config_user_agent?.startsWith('pnpm');
if (!isNested) setUp();
