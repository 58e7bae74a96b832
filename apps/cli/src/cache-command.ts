import { Argument, Command, Option } from 'commander';

export function cacheCommand(): Command {
  return new Command('cache')
    .description('Show or clear the cache')
    .addArgument(new Argument('<action>').choices(['stats', 'clear']))
    .option('--cache-dir <folder>', "the cache (default: in the user's cache folder)")
    .addOption(new Option('-f, --format <format>', 'what to write').choices(['terminal', 'json']))
    .action(async (action: 'stats' | 'clear', { cacheDir, format }: { cacheDir?: string; format?: string }) => {
      const { cacheStats, clearCache } = await import('@debtmap/core');
      const { counted, printable } = await import('@debtmap/support');
      const stats = (action === 'clear' ? clearCache : cacheStats)({ cacheDir });
      const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;
      const size = `${megabytes(stats.bytes)} in ${counted(stats.files, 'file')}`;
      const text = action === 'clear' ? `removed ${size}` : `${size}, of at most ${megabytes(stats.max_bytes)}`;
      process.stdout.write(
        `${format === 'json' ? JSON.stringify(stats, null, 2) : `${printable(stats.folder)}: ${text}`}\n`,
      );
    });
}
