import { defineConfig } from 'tsup';
import { libraryBuild } from '../../tsup.base.js';
import { copyGrammars } from './build/copy-grammars.js';

export default defineConfig({
  ...libraryBuild({ 'depth-probe': 'src/languages/javascript/depth-probe.ts' }),
  onSuccess: () => copyGrammars('.', 'dist/grammars'),
});
