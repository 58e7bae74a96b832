import { pathOf } from '@debtmap/parser/internal';
import { anyOf, type Library } from '../../effects/library.js';

export const LIBRARY: Library = {
  effects: {
    file_io: anyOf(`
    os.(Open%|Create%|Read%|Write%|Mkdir%|Remove%|Rename|L?[sS]tat|Ch(mod|own|times)|Symlink) (io.)?ioutil.%
    os.File.% io.(Copy%|ReadAll|ReadFull) (path.)?filepath.(Walk%|Glob|Abs|EvalSymlinks)`),
    network: anyOf(`
    (net.)?http.(Get|Post%|Head|ListenAndServe%|(Default)?Client.%|Error|Redirect|NotFound|Serve%)
    net.(Conn.%|Dial%|Listen%|Lookup%) %[cC]lient.Do`),
    database: anyOf(`
    (database.)?sql.(Open|(DB|Tx|Stmt|Conn).%) (%.)?(db|DB|tx|conn).(Query%|Exec%|Begin%|Prepare%|Commit|Rollback)`),
    process: anyOf(`
    (os.)?exec.% os.(Exit|[GS]etenv|LookupEnv|Environ|Getwd|Chdir|Getpid|Hostname) syscall.(Raw)?Syscall%`),
    console: anyOf(
      'fmt.(Print%|Scan%) log.% slog.% (%.)?[lL]ogger.(Debug|Info|Warn|Error|Print)% os.Std(out|err|in).% print println',
    ),
    clock: anyOf('time.(Now|Since|Until|Sleep|After%|Tick|NewTimer|NewTicker)'),
    randomness: anyOf('(math.|crypto.)?rand.% uuid.New%'),
    concurrency: anyOf('%.R?(Lock|Unlock) (sync.)?atomic.% close'),
  },
  blocking: anyOf('(?!os.[GS]etenv|os.LookupEnv|os.Environ)%'),
  pureFunctions: anyOf(`
    len cap make new append min max panic string bool byte rune any u?int(8|16|32|64|ptr)? float(32|64) complex%
    real imag strings.% bytes.% strconv.% math.% unicode.% errors.(New|Is|Unwrap|Join) fmt.(Sprint%|Errorf)
    path.(Join|Base|Dir|Ext|Clean) (path.)?filepath.(Join|Base|Dir|Ext|Clean|IsAbs|(To|From)Slash)
    slices.(Contains|Index|Equal|Clone|Max|Min) maps.(Keys|Values|Clone) time.(Duration|Date|Unix) regexp.%`),
  mutatingFunctions: anyOf(`
    copy delete clear sort.(Slice%|Strings|Ints|Sort|Stable) slices.(Sort%|Reverse) fmt.Fprint% io.WriteString`),
  pureMethods: anyOf(`
    String Error Len MatchString Find%String% ReplaceAll% Equal Before After IsZero Seconds Uint(16|32|64)`),
  mutatingMethods: anyOf('Write% Reset Grow Set% Add Del Push% Put% Store Read% Close'),
  makers: anyOf('make new [nN]ew% Clone Split% Fields'),
  higherOrder: anyOf('%Func Map Slice%'),
  ambient: anyOf('unsafe C os flag'),
  copiesStructs: true,
  effectByArguments: (name, [first]) =>
    name.startsWith('fmt.Fprint') && pathOf(first)?.[0] === 'os' ? 'console' : undefined,
};
