import { python, rule, typescript } from '../../built-in.js';
import { reportMarkers } from './markers.js';

export const todo = rule({
  id: 'todo',
  summary: 'A `TODO` comment',
  reason: 'Its author knew that the work was not finished.',
  fix: 'Do it, or move it to the issue tracker and delete the comment',
  exemptions: ['The word in the middle of a sentence, or in a string', 'Tests'],
  debtType: 'Todo',
  severity: 'low',
  examples: {
    firing: [typescript('// TODO: retry when the server is busy\nsend();'), python('send()  # TODO(billing) retry')],
    silent: [typescript('// Shows the TODO list.\nshow("TODO: none");')],
  },
  visit: { module: (_, context) => reportMarkers(context, 'TODO') },
});
