import { python, rule, typescript } from '../../built-in.js';
import { reportMarkers } from './markers.js';

export const hack = rule({
  id: 'hack',
  summary: 'A `HACK` comment',
  reason: 'Its author knew that the code works by accident, or by a detour.',
  fix: 'Do it, or move it to the issue tracker and delete the comment',
  exemptions: ['The word in the middle of a sentence, or in a string', 'Tests'],
  debtType: 'CodeSmell',
  severity: 'medium',
  examples: {
    firing: [typescript('// HACK: retry when the server is busy\nsend();'), python('send()  # HACK(billing) retry')],
    silent: [typescript('// Shows the HACK list.\nshow("HACK: none");')],
  },
  visit: { module: (_, context) => reportMarkers(context, 'HACK') },
});
