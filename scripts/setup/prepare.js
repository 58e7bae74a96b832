import { setUp } from './workspace.js';

// npm calls this for an install from a git URL. pnpm calls it after every `pnpm install`, our own set-up's included,
// so under pnpm the build is left to `prepack`, which it calls for a git URL.
const isNested = process.env.DEBTMAP_SETUP_RUNNING || process.env.npm_config_user_agent?.startsWith('pnpm');
if (!isNested) setUp();
