// Runs two of the rules on a string, with no file system and no workers: node embed.mjs
import { runRules } from 'debtmap/detectors';
import { parse } from 'debtmap/parser';

const source = `def publish(post):
    # TODO: retry when the feed is busy
    try:
        feed.push(post)
    except:
        pass
`;

const tree = await parse(source, { language: 'python' });
const { findings, diagnostics } = runRules(tree, { rules: ['bare-except', 'todo'] });

for (const { line, severity, rule, message } of findings) console.log(`${line} ${severity} ${rule}: ${message}`);
for (const { message } of diagnostics) console.error(message);
