import { anyOf, type Library } from '../../effects/library.js';

export const LIBRARY: Library = {
  effects: {
    file_io: anyOf(`
    ((std|tokio|async_std).)?fs.% (%.)?(File|OpenOptions).%
    %.(exists|is_file|is_dir|is_symlink|canonicalize|read_dir|read_to_(string|end)|sync_all)`),
    network: anyOf('reqwest.% ureq.% (%.)?(Tcp(Stream|Listener)|UdpSocket).%'),
    database: anyOf('sqlx.% diesel.% rusqlite.% (%.)?(conn|db|pool|tx).(execute|query%|prepare)'),
    process: anyOf('(std.|tokio.)?process.(?!ExitCode)% (%.)?Command.new (std.)?env.% libc.%'),
    console: anyOf(`
    e?print(ln)? dbg ((log|tracing).)?(trace|debug|info|warn|error) (std.)?io.std(in|out|err)`),
    clock: anyOf(`
    (%.)?(Instant|SystemTime|Utc|Local|OffsetDateTime).now% %.elapsed (%.)?(thread|time).sleep`),
    randomness: anyOf('rand.% fastrand.% (%.)?Uuid.new_v[47]'),
    concurrency: anyOf(`
    (%.)?(tokio|thread|task).spawn% %.(lock|try_lock|fetch_(add|sub|or|and)|compare_exchange%|notify_%)`),
    global_mutation: anyOf('%.borrow_mut'),
  },
  blocking: anyOf('(?!tokio|async_std|sqlx|std.env|env)%'),
  pureFunctions: anyOf(`
    (%.)?[A-Z][A-Za-z0-9]*
    (%.)?(String|Vec|VecDeque|Box|Rc|Arc|Cow|(Hash|BTree)(Map|Set)|PathBuf|Path|Duration|Default|Some|char|str|[iuf](8|16|32|64|128|size)).[a-z_0-9]+
    format format_args vec matches (debug_)?assert% panic unreachable concat stringify cfg anyhow bail
    json drop (%.)?cmp.m(in|ax) (%.)?mem.% (%.)?iter.% serde_json.(from|to)_(str|string|value|slice|vec)`),
  mutatingFunctions: anyOf('(%.)?ptr.(write|copy|drop_in_place)%'),
  pureMethods: anyOf(`
    (is|as|to|into|checked|saturating|wrapping|trim|split|strip|sort|unwrap|map|ok|and|or|filter|flat|find|take|skip|min|max)(_[a-z_0-9]+)?
    iter% len get% clone cloned copied collect fold reduce sum product count any all position rposition rev zip
    chain enumerate flatten next peek% last first nth chars char_indices bytes lines keys values contains%
    starts_with ends_with rfind rsplit% join parse expect then% eq ne cmp partial_cmp abs pow% sqrt floor ceil round
    clamp push% pop insert remove extend% retain dedup% entry repeat windows chunks deref try_into display`),
  mutatingMethods: anyOf('set store'),
  makers: anyOf('new'),
  higherOrder: anyOf(`
    map% and_then or_else filter% flat_map fold reduce any all find% position unwrap_or_else ok_or_else then retain
    sort%`),
  ambient: anyOf('[A-Z_]*(CONFIG|STATE|CONTEXT|INSTANCE)'),
  mutableParameter: /[&*]\s*(?:'\w+\s+)?mut\b/,
};
