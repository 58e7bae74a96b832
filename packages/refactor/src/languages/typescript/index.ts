import { isRefusal } from '../../steps.js';
import { JAVASCRIPT } from '../javascript/index.js';
import { createRewriter } from '../javascript/rewrite/rewriter.js';
import type { Dialect } from '../language.js';
import { openTyping } from './typing.js';

export const TYPESCRIPT: Dialect = {
  ...JAVASCRIPT,
  title: 'TypeScript',
  async openRewriter(file) {
    const typing = await openTyping(file);
    return isRefusal(typing) ? typing : createRewriter(file, typing);
  },
};
