import type { Source } from '@debtmap/model';
import type { VNode } from 'preact';
import type { PageDetail } from './page.js';
import { LegendKey, Prose } from './parts.js';

/** The indentation that all lines share. */
const marginOf = (lines: string[]): number =>
  Math.min(...lines.filter((text) => text.trim()).map((text) => text.search(/\S/)));

function Line({ line, text, detail }: { line: number; text: string; detail: PageDetail }): VNode {
  const increments = detail.source?.increments.filter((each) => each.line === line) ?? [];
  const cost = increments.reduce((total, { cognitive }) => total + cognitive, 0);
  const marks = [
    detail.metrics.uncovered_lines?.includes(line) && 'uncovered',
    detail.extractions.some(([first, last]) => first <= line && line <= last) && 'extract',
  ];
  return (
    <>
      <div class={['line', ...marks].filter(Boolean).join(' ')}>
        <span class="number">{line}</span>
        <span
          class={`cost ${cost > 0 ? `heat-${Math.min(Math.ceil(cost / 2), 4)}` : ''}`}
          title={increments.map(({ reason, cognitive }) => `${reason} +${cognitive}`).join(', ')}
        >
          {cost > 0 && `+${cost}`}
        </span>
        <span class="text">
          {text}
          {detail.extractions.map(([first, , name]) => first === line && name && <b class="moves">→ {name}</b>)}
        </span>
      </div>
      {detail.findings
        .filter((finding) => finding.line === line)
        .map(({ severity, rule, message }) => (
          <div class="remark">
            <span class={`badge ${severity}`}>{rule}</span> <Prose text={message} />
          </div>
        ))}
    </>
  );
}

export const SourceView = ({ source, detail }: { source: Source; detail: PageDetail }): VNode => (
  <>
    {source.excerpts.map(({ line, lines }) => {
      const margin = marginOf(lines);
      return (
        <div class="source" tabIndex={0}>
          {lines.map((text, index) => (
            <Line line={line + index} text={text.slice(margin)} detail={detail} />
          ))}
        </div>
      );
    })}
    <p class="legend">
      {source.increments.length > 0 && <LegendKey of="heat-2" label="+N cognitive complexity" />}
      {detail.extractions.length > 0 && <LegendKey of="extract" label="to extract" />}
      {!!detail.metrics.uncovered_lines?.length && <LegendKey of="uncovered" label="no test ran it" />}
    </p>
  </>
);
