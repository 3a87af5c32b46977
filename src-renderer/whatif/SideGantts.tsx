import { Box, Typography } from '@mui/material';
import { memo, useDeferredValue, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { minutesAfter } from '../../src-shared/model/clock';
import { isPlanned } from '../../src-shared/model/plan';
import { stepKey } from '../../src-shared/planning/step-ref';
import { formatCount } from '../../src-shared/report/format';
import { AXIS_HEIGHT, buildChart } from '../../src-shared/report/gantt';
import type { TimeWindow } from '../../src-shared/report/gantt';
import { commonWindow } from '../../src-shared/whatif/comparison';
import type { ComparedSide, Comparison } from '../../src-shared/whatif/comparison';
import { ChoiceField } from '../components/fields';
import { useIsInSight } from '../components/in-sight';
import { Section } from '../components/Section';
import { Gantt } from '../gantt/Gantt';
import { GanttLegend } from '../gantt/GanttLegend';
import { fitted, panned } from '../gantt/time-window';

const TALLEST = 380;

interface SideProps {
  side: Pick<ComparedSide, 'name' | 'scenario' | 'plan'>;
  highlight?: ReadonlySet<string>;
  window: TimeWindow;
  onWindowChange(window: TimeWindow): void;
  withLegend: boolean;
}

export function SideGantt({
  side: { name, scenario, plan },
  withLegend,
  ...props
}: SideProps): ReactElement | null {
  const chart = useMemo(() => plan && isPlanned(plan) && buildChart(scenario, plan), [scenario, plan]);
  if (!chart) return null;
  return (
    <>
      <Box sx={{ height: Math.min(TALLEST, AXIS_HEIGHT + chart.height + 2), flexShrink: 0, my: 0.5 }}>
        <Gantt chart={chart} label={`The plan of ${name}`} {...props} />
      </Box>
      {withLegend && <GanttLegend chart={chart} />}
    </>
  );
}

const MARKINGS = [
  ['moved', 'What moved'],
  ['affected', 'Jobs that become late or on time'],
] as const;
type Marking = (typeof MARKINGS)[number][0];

/** The base shows where the jobs stood that any what-if affects. */
function marked(
  side: ComparedSide,
  marking: Marking | undefined,
  all: ComparedSide[],
): Set<string> | undefined {
  if (marking !== 'affected') return marking && side.moved.size > 0 ? side.moved : undefined;
  const affected = (side.judgement ? [side] : all).flatMap(({ jobs }) => jobs);
  return new Set(affected.flatMap(({ job }) => job.steps.map((_, step) => stepKey({ job: job.id, step }))));
}

function Plans({ comparison }: { comparison: Comparison }): ReactElement {
  const [chosen, setWindow] = useState<TimeWindow>();
  const [marking, setMarking] = useState<Marking | undefined>('moved');
  const whole = useMemo(() => fitted(commonWindow(comparison)), [comparison]);
  const planned = useMemo(() => comparison.sides.filter(({ replay }) => replay), [comparison]);
  const highlights = useMemo(() => planned.map((side) => marked(side, marking, planned)), [planned, marking]);
  return (
    <Section
      title="The plans"
      description="They share one time axis: zoom or pan one, and the others follow."
      actions={
        <ChoiceField<Marking>
          label="Highlight"
          width={270}
          none="Nothing"
          choices={MARKINGS}
          value={marking}
          onChange={setMarking}
        />
      }
    >
      {planned.map((side, index) => {
        const shift = minutesAfter(comparison.start, side.scenario.start);
        const moved =
          side.moved.size > 0 ? `${formatCount(side.moved.size, 'step')} moved or new` : 'nothing moved';
        return (
          <div key={index}>
            <Typography variant="h3">
              {side.name}
              {side.judgement && `: ${moved}`}
            </Typography>
            <SideGantt
              side={side}
              highlight={highlights[index]}
              window={panned(chosen ?? whole, -shift)}
              onWindowChange={(window) => setWindow(panned(window, shift))}
              withLegend={index === planned.length - 1}
            />
          </div>
        );
      })}
    </Section>
  );
}

const StillPlans = memo(Plans);

/** Every side's plan on one time axis. Plans that are still changing are charted only for someone who looks. */
export function SideGantts({
  comparison,
  isFinal,
}: {
  comparison: Comparison;
  isFinal: boolean;
}): ReactElement {
  const place = useRef<HTMLDivElement>(null);
  const isInSight = useIsInSight(place);
  const shown = useDeferredValue(isInSight || isFinal ? comparison : null, null);
  return <div ref={place}>{shown && <StillPlans comparison={shown} />}</div>;
}
