import { defineConfig } from 'tsup';
import { sharedBuild } from '../../tsup.base.js';
import { copyGrammars } from './build/copy-grammars.js';

export default defineConfig({
  ...sharedBuild,
  entry: { index: 'src/index.ts', 'depth-probe': 'src/javascript/depth-probe.ts' },
  onSuccess: () => copyGrammars('.', 'dist/grammars'),
});
