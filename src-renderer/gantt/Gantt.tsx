import { Box, Typography } from '@mui/material';
import { useEffect, useEffectEvent, useId, useMemo, useRef, useState, type ReactElement } from 'react';
import {
  AXIS_HEIGHT,
  type Bar,
  type GanttChart,
  type GanttView,
  type Row,
  type TimeWindow,
} from '../../src-shared/report/gantt';
import { asSentence, describeBar, describeHit, describeRow } from './describe';
import { Facts } from './Facts';
import { HoverCard } from './HoverCard';
import { handleKey, pointIn } from './keys';
import { revealing } from './time-window';
import { useCanvas, useGanttTheme, useInnerSize } from './use-canvas';
import { useMove, type Answer, type Mover } from './use-move';
import { usePointer, type Controls, type Point } from './use-pointer';

export interface GanttProps {
  chart: GanttChart;
  /** Names the chart for a screen reader. */
  label: string;
  /** The parent owns the window, so that several charts can share one. `fitted(chart.extent)` shows all. */
  window: TimeWindow;
  onWindowChange(window: TimeWindow): void;
  /** Steps, by `stepKey`, that stand out while the others fade. */
  highlight?: ReadonlySet<string>;
  /** Steps that are underlined, such as those that have moved. */
  marked?: ReadonlySet<string>;
  /** Without `onSelect`, the chart keeps its own selection. */
  selectedBar?: Bar;
  selectedJob?: string;
  onSelect?(bar: Bar | undefined): void;
  onOpenBar?(bar: Bar, at: Point): void;
  onOpenRow?(row: Row, at: Point, moment?: number): void;
  mover?: Mover;
}

const UNSEEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};
const KEYS = 'The arrow keys go from bar to bar. Plus and minus zoom, and Shift with an arrow pans.';
const MOVE_KEYS =
  'Enter opens the actions of a bar. M picks it up, the arrow keys move it, and Enter drops it.';

function AnswerText({ answer }: { answer: Answer }): ReactElement {
  const [heading, ...rest] = answer.lines;
  return (
    <>
      <Typography variant="subtitle2" color={answer.works ? undefined : 'error'}>
        {heading}
      </Typography>
      {rest.map((line) => (
        <Typography key={line} variant="body2">
          {line}
        </Typography>
      ))}
    </>
  );
}

/** Brings a bar that has just been selected, or the row that one is being moved to, into view. */
function useReveal({ view, scroller, setWindow }: Controls): void {
  const { selectedBar: bar, preview } = view;
  const scrollTo = useEffectEvent(({ top, height }: { top: number; height: number }) => {
    const element = scroller.current;
    if (!element) return;
    const least = top + height + AXIS_HEIGHT + 6 - element.clientHeight;
    element.scrollTop = Math.min(top - 6, Math.max(least, element.scrollTop));
  });
  const showBar = useEffectEvent(() => {
    if (!bar) return;
    scrollTo(bar.lane);
    const window = revealing(view.window, bar);
    if (window !== view.window) setWindow(window);
  });
  const selected = bar && `${bar.kind} ${bar.key}`;
  useEffect(() => showBar(), [selected]);
  const row = preview?.ghost?.row;
  useEffect(() => row && scrollTo(row), [row]);
}

/** A plan on a canvas. It fills the height of its parent, and scrolls where its rows need more. */
export function Gantt(props: GanttProps): ReactElement {
  const { chart, label, highlight, marked, onSelect, mover } = props;
  // An equal window needs no painting.
  const { from, to } = props.window;
  const window = useMemo(() => ({ from, to }), [from, to]);
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useInnerSize(scroller);
  const [scrollTop, setScrollTop] = useState(0);
  const [own, setOwn] = useState<{ chart: GanttChart; bar?: Bar }>();
  const ownBar = own?.chart === chart ? own.bar : undefined;
  const selectedBar = onSelect ? props.selectedBar : ownBar;
  const selectedJob = props.selectedJob ?? ownBar?.job;
  const theme = useGanttTheme();
  const moving = useMove(chart, mover);
  const { preview, answer } = moving;
  const view = useMemo(
    (): GanttView => ({
      window,
      width,
      height,
      scrollTop,
      theme,
      highlight,
      marked,
      selectedBar,
      selectedJob,
      preview,
    }),
    [window, width, height, scrollTop, theme, highlight, marked, selectedBar, selectedJob, preview],
  );
  const controls: Controls = {
    chart,
    view,
    scroller,
    moving: mover && moving,
    setWindow: props.onWindowChange,
    select: onSelect ?? ((bar) => setOwn({ chart, bar })),
    openBar: (bar, at) => props.onOpenBar?.(bar, at),
    openRow: (row, at, moment) => props.onOpenRow?.(row, at, moment),
  };
  const canvas = useCanvas(chart, view);
  const { hover, handlers } = usePointer(controls);
  useReveal(controls);
  const helpId = useId();

  const ghost = preview?.ghost;
  const details = !preview && hover && (hover.hit ? describeHit(chart, hover.hit) : describeRow(hover.named));
  const spoken = preview
    ? answer?.lines.join(' ')
    : selectedBar && asSentence(describeBar(chart, selectedBar));
  const clickable =
    hover?.hit?.bar !== undefined || (hover?.named !== undefined && props.onOpenRow !== undefined);
  return (
    <Box sx={{ position: 'relative', flex: 1, height: '100%', minHeight: 0, minWidth: 0 }}>
      <Box
        ref={scroller}
        role="application"
        aria-roledescription="Gantt chart"
        aria-label={label}
        aria-describedby={helpId}
        tabIndex={0}
        data-from={window.from}
        data-to={window.to}
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
        onKeyDown={(event) => handleKey(controls, event) && event.preventDefault()}
        onBlur={moving.cancel}
        sx={{
          position: 'absolute',
          inset: 0,
          overflow: 'hidden auto',
          border: 1,
          borderColor: 'divider',
          borderRadius: 1,
        }}
      >
        <div style={{ height: AXIS_HEIGHT + chart.height, minHeight: '100%' }}>
          <canvas
            ref={canvas}
            aria-hidden
            {...handlers}
            style={{
              position: 'sticky',
              top: 0,
              display: 'block',
              width,
              height,
              touchAction: 'none',
              cursor: preview ? 'grabbing' : clickable ? 'pointer' : 'grab',
            }}
          />
        </div>
      </Box>
      <Box id={helpId} sx={UNSEEN}>
        {KEYS} {mover && MOVE_KEYS}
      </Box>
      <Box aria-live="polite" data-testid="gantt-speech" sx={UNSEEN}>
        {spoken}
      </Box>
      {details && (
        <HoverCard x={hover.x} y={hover.y}>
          <Typography variant="subtitle2">{details.title}</Typography>
          <Facts facts={details.facts} />
        </HoverCard>
      )}
      {ghost && answer && (
        // Above the rows, so that it hides no place that the bar might go to.
        <HoverCard above {...pointIn(controls, ghost.from, -Infinity)}>
          <AnswerText answer={answer} />
        </HoverCard>
      )}
    </Box>
  );
}
