import type { Conventions } from '../../graph/conventions.js';
import { directivesOf } from './mod-file.js';

/** The methods of the interfaces that the standard library, and the commonest other libraries, look for. */
const INTERFACE_METHODS = [
  'String|GoString|Error|Format|Is|As|Unwrap|Cause|Visit|Timeout|Temporary|Len|Less|Swap|Push|Pop|Set|Get|Type|IsBoolFlag|IsZero|Equal',
  '(?:Read|Write)(?:At|Byte|Rune|String|From|To|Header|Dir|File)?|Unread(?:Byte|Rune)|Close(?:Read|Write)?|Seek|Flush|Sync|Reset|Sum|Size|BlockSize',
  '(?:Marshal|Unmarshal|Append)[A-Z]\\w*|Gob(?:En|De)code|Scan|Value|Lock|Unlock|Deadline|Done|Err|Enabled|Handle|With(?:Attrs|Group)|LogValue',
  'ServeHTTP|RoundTrip|Header|Hijack|Accept|Addr|Network|(?:Local|Remote)Addr|Set(?:Read|Write)?Deadline|Open|Stat|Name|Mode|ModTime|IsDir|Sys|Info',
  'Init|Update|View|Validate|TableName|(?:Before|After)[A-Z]\\w+|Reconcile|Describe|Collect|DeepCopy\\w*|Proto\\w+|GRPCStatus',
];

export const goConventions: Conventions = {
  family: 'go',
  name: 'Go',
  formats: {
    projectManifests: /^go\.mod$/,
    otherManifests: /^go\.work$/,
    workspaceMembersOf: (manifest) => (manifest.path.endsWith('go.work') ? directivesOf(manifest, 'use').flat() : []),
    otherSources: /\.(?:templ|qtpl|peg|rl|s|S|y)$/,
    importsIn: (text) => /^import \(([^)]*)\)/m.exec(text)?.[1]?.match(/(?<=")[^"\s]+(?=")/g) ?? [],
  },
  sources: /\.(?:go|s)$/i,
  skipsReferencesIn: 'settings',
  hasFolderPackages: true,
  implicitFunctions: /^(?:init|_)$/,
  implicitMethods: new RegExp(`^(?:_|${INTERFACE_METHODS.join('|')})$`),
  inertBases: /^(?:sync\.\w+|u?int\d*|float\d+|string|bool|byte|rune|uintptr|)$/,
  hasNamedTypes: true,
  hasNoBuiltInMethods: true,
  passiveLibraries: /^(?:fmt|log|errors|encoding\/|reflect|testing)/,
  overridable: ['public'],
  tools: [
    {
      name: 'go test',
      hooks: [
        { file: /_test\.go$/, kind: 'function', name: /^(?:Test|Benchmark|Example|Fuzz)/ },
        { file: /_test\.go$/, kind: 'method', name: /^(?:Test|Set[uU]p|TearDown)/ },
      ],
    },
  ],
};
