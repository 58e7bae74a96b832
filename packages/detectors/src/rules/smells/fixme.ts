import { python, rule, typescript } from '../../built-in.js';
import { reportMarkers } from './markers.js';

export const fixme = rule({
  id: 'fixme',
  summary: 'A `FIXME` comment',
  reason: 'Its author knew that the code is wrong.',
  fix: 'Do it, or move it to the issue tracker and delete the comment',
  exemptions: ['The word in the middle of a sentence, or in a string', 'Tests'],
  debtType: 'Fixme',
  severity: 'medium',
  examples: {
    firing: [typescript('// FIXME: retry when the server is busy\nsend();'), python('send()  # FIXME(billing) retry')],
    silent: [typescript('// Shows the FIXME list.\nshow("FIXME: none");')],
  },
  visit: { module: (_, context) => reportMarkers(context, 'FIXME') },
});
