import { anyOf, type Library } from '../../effects/library.js';

export const LIBRARY: Library = {
  effects: {
    file_io: anyOf(`
    open (io|codecs|gzip).open shutil.% tempfile.% glob.%
    os.(remove|unlink|rename|replace|mkdir|makedirs|rmdir|listdir|scandir|walk|l?stat|chmod|chown|open|read|write)
    os.path.(l?exists|isfile|isdir|islink|get(size|mtime|ctime)|realpath) %.(read|write)_(text|bytes)
    Path.(open|exists|replace|rename|touch|stat|glob) %.(is_file|is_dir|iterdir|mkdir|unlink|rglob)`),
    network: anyOf(`
    requests.(get|post|put|patch|delete|head|request) httpx.(get|post|put|patch|delete|request) urllib.request.%
    socket.% smtplib.% aiohttp.%`),
    database: anyOf(`
    sqlite3.connect psycopg2?.connect
    (%.)?(cur|cursor|conn|connection|db|session).(execute%|fetch%|commit|rollback|query|cursor) %.objects.%`),
    process: anyOf(`
    subprocess.% os.(system|popen|exec%|kill|fork|getenv|getcwd|chdir|getpid|environ.%) sys.exit exit`),
    console: anyOf(`
    print input pprint.pprint sys.std(out|err|in).% logging.(debug|info|warning|error|exception|critical)
    (%.)?_?(log|logger|LOG|LOGGER).(debug|info|warn%|error|exception|critical) warnings.warn click.echo`),
    clock: anyOf(`
    time.(time%|sleep|monotonic%|perf_counter%|localtime|gmtime) (%.)?(datetime|date|timezone).(now|utcnow|today)
    asyncio.sleep`),
    randomness: anyOf('random.% secrets.% uuid.uuid[14] os.urandom numpy.random.%'),
  },
  blocking: anyOf('(?!asyncio|aio|os.getenv|os.environ)%'),
  pureFunctions: anyOf(`
    len abs min max sum round pow divmod int float complex str bytes bytearray bool list tuple dict set frozenset
    range enumerate zip map filter sorted reversed any all isinstance issubclass hasattr getattr callable type repr
    ord chr hex oct bin hash format slice iter super assert (%.)?([A-Z]~)?(Error|Exception) math.% re.% json.(loads|dumps)
    itertools.% operator.(?!(set|del)item|i(add|concat|or))% functools.(partial|reduce) collections.% copy.% decimal.Decimal
    datetime.(datetime|date|time|timedelta) os.path.(join|split%|basename|dirname|normpath) urllib.parse.% base64.%
    hashlib.% textwrap.% typing.cast unicodedata.% struct.(un)?pack`),
  mutatingFunctions: anyOf('setattr delattr next heapq.heap% bisect.insort%'),
  pureMethods: anyOf(`
    get keys values items copy join r?split splitlines [lr]?strip lower upper title capitalize casefold startswith
    endswith replace format r?find r?index count r?partition remove(prefix|suffix)
    is(digit|alpha|alnum|space|upper|lower|identifier|decimal|numeric) zfill [lr]just center encode decode union
    intersection difference issubset issuperset isdisjoint match fullmatch search sub findall finditer group groups
    groupdict hexdigest strftime isoformat total_seconds translate`),
  mutatingMethods: anyOf(`
    append appendleft extend insert remove pop popleft popitem clear sort reverse add discard update setdefault
    write writelines seek read readline close`),
  makers: anyOf(`
    list dict set sorted bytearray copy deepcopy r?split splitlines defaultdict deque loads findall union difference`),
  higherOrder: anyOf('map filter reduce'),
  ambient: anyOf('settings sys environ connections? apps cache request session g current_app'),
};
