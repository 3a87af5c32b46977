import KeyboardOutlined from '@mui/icons-material/KeyboardOutlined';
import ZoomIn from '@mui/icons-material/ZoomIn';
import ZoomOut from '@mui/icons-material/ZoomOut';
import { Box, Button, IconButton, Stack, Tooltip, Typography } from '@mui/material';
import { memo, type ReactElement } from 'react';
import { DAY } from '../../src-shared/model/clock';
import type { Scenario } from '../../src-shared/model/scenario';
import { formatCount, formatNumber } from '../../src-shared/report/format';
import { defaultColourBy, type ColourBy, type GanttChart } from '../../src-shared/report/gantt';
import { ChoiceField } from '../components/fields';
import { Toggle } from '../components/Toggle';
import { fitted, ZOOM_STEP, zoomed } from '../gantt/time-window';
import { openingWindow, setWindow, useBoardView, type BoardView } from './board-view';
import { openDialog } from './dialogs';
import { JobSearch } from './JobSearch';

const ROWS: [BoardView['by'], string][] = [
  ['machine', 'By machine'],
  ['job', 'By job'],
];

const COLOURS: [ColourBy, string][] = [
  ['family', 'Family'],
  ['customer', 'Customer'],
  ['lateness', 'Lateness'],
  ['job', 'Job'],
];

interface Props {
  scenario: Scenario;
  chart: GanttChart;
  /** The jobs that pass the search and the filter. */
  matching: ReadonlySet<string> | undefined;
}

export const BoardToolbar = memo(function BoardToolbar({ scenario, chart, matching }: Props): ReactElement {
  const by = useBoardView((state) => state.by);
  const colourBy = useBoardView((state) => state.colourBy) ?? defaultColourBy(scenario);
  const zoom = (factor: number): void => {
    const window = useBoardView.getState().window ?? openingWindow(chart);
    const showsNow = window.from <= chart.now && chart.now < (window.from + window.to) / 2;
    setWindow(zoomed(window, factor, showsNow ? chart.now : undefined));
  };
  const spans = [
    { label: 'Day', name: 'Show one day from now', window: { from: chart.now, to: chart.now + DAY } },
    { label: 'Week', name: 'Show one week from now', window: { from: chart.now, to: chart.now + 7 * DAY } },
    { label: 'All', name: 'Show all of the plan', window: chart.extent },
  ];
  return (
    <Stack direction="row" spacing={1} useFlexGap sx={{ alignItems: 'center', flexWrap: 'wrap' }}>
      <Toggle
        label="Rows"
        choices={ROWS}
        value={by}
        onChange={(chosen) => useBoardView.setState({ by: chosen })}
      />
      <ChoiceField
        label="Colour by"
        width={125}
        choices={COLOURS}
        value={colourBy}
        onChange={(chosen) => useBoardView.setState({ colourBy: chosen })}
      />
      <JobSearch scenario={scenario} />
      <Typography role="status" variant="body2" sx={{ color: 'text.secondary' }}>
        {matching && `${formatNumber(matching.size)} of ${formatCount(scenario.jobs.length, 'job')}`}
      </Typography>
      <Box sx={{ ml: 'auto', whiteSpace: 'nowrap' }}>
        {spans.map(({ label, name, window }) => (
          <Button
            key={label}
            size="small"
            aria-label={name}
            onClick={() => setWindow(fitted(window))}
            sx={{ minWidth: 44 }}
          >
            {label}
          </Button>
        ))}
        <Tooltip title="Zoom out">
          <IconButton size="small" onClick={() => zoom(1 / ZOOM_STEP)}>
            <ZoomOut />
          </IconButton>
        </Tooltip>
        <Tooltip title="Zoom in">
          <IconButton size="small" onClick={() => zoom(ZOOM_STEP)}>
            <ZoomIn />
          </IconButton>
        </Tooltip>
        <Tooltip title="Mouse and keys">
          <IconButton size="small" onClick={() => openDialog({ kind: 'keys' })}>
            <KeyboardOutlined />
          </IconButton>
        </Tooltip>
      </Box>
    </Stack>
  );
});
