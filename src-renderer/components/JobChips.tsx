import { Button, Chip, Stack } from '@mui/material';
import { useState } from 'react';
import type { ReactElement } from 'react';
import type { WorkEntry } from '../../src-shared/check';
import { formatDuration, formatNumber } from '../../src-shared/report/format';
import { goTo } from '../store/navigation';

const SHOWN_AT_FIRST = 8;
const MORE_AT_A_TIME = 100;

/** The jobs of some work, in order. Each leads to its place in the plan. */
export function JobChips({ work }: { work: WorkEntry[] }): ReactElement {
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  return (
    <Stack direction="row" spacing={0.5} useFlexGap sx={{ flexWrap: 'wrap' }}>
      {work.slice(0, shown).map(({ job, index, minutes }) => (
        <Chip
          key={index}
          size="small"
          variant="outlined"
          label={job.id}
          title={[job.name, formatDuration(minutes)].filter(Boolean).join(', ')}
          onClick={() => goTo('plan', { job: job.id })}
        />
      ))}
      {work.length > shown && (
        <Button size="small" sx={{ py: 0 }} onClick={() => setShown(shown + MORE_AT_A_TIME)}>
          {formatNumber(work.length - shown)} more
        </Button>
      )}
    </Stack>
  );
}
