import {
  Box,
  Button,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  Typography,
} from '@mui/material';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Planned } from '../../src-shared/planning/edit';
import { formatClockSpan, formatCount, formatMoment } from '../../src-shared/report/format';
import { promiseDate } from '../../src-shared/whatif/promise-date';
import type { Offer, PromiseAnswer } from '../../src-shared/whatif/promise-date';
import { usePaging } from '../components/paging';
import { Note, Section } from '../components/Section';
import { editWithUndo } from '../store/edits';
import { goTo } from '../store/navigation';
import { firstOrder } from './change-kinds';
import { OrderFields } from './OrderFields';
import { PlanDialog } from './PlanDialog';
import type { FoundPlan } from './PlanDialog';
import { RunProgress } from './RunProgress';
import { useRun } from './use-run';
import { WithPlan } from './WithPlan';

function Payers({ payers }: Pick<Offer, 'payers'>): ReactElement {
  const { shown, pager } = usePaging(payers, 6, 'jobs that pay');
  return (
    <>
      <Table aria-label="Who pays" sx={{ '& td, & th': { px: 1 } }}>
        <TableHead>
          <TableRow>
            <TableCell>Who pays</TableCell>
            <TableCell>Customer</TableCell>
            <TableCell>What happens</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {shown.map(({ job, delay, becomesLate }) => (
            <TableRow key={job.id}>
              <TableCell>{job.id}</TableCell>
              <TableCell>{job.customer}</TableCell>
              <TableCell>
                {becomesLate ? `Becomes ${formatClockSpan(delay)} late` : `${formatClockSpan(delay)} later`}
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      {pager}
    </>
  );
}

function accept({ order, plan, isReady }: Offer): void {
  editWithUndo(
    `Accept ${order.id}`,
    `${order.id} is in the job list, due as promised.`,
    (scenario, draft) => {
      scenario.jobs.push(order);
      if (plan && isReady) draft.plan = plan;
    },
  );
  goTo('plan', { job: order.id });
}

function OfferCard({
  title,
  offer,
  onOpen,
}: {
  title: string;
  offer: Offer | undefined;
  onOpen(found: FoundPlan): void;
}): ReactElement {
  if (!offer)
    return (
      <Section
        title={title}
        description="No such plan was found. Give it more time, or check the goal's limits and the pins."
      />
    );
  const { scenario, end, payers, order, isProven } = offer;
  const cost =
    payers.length === 0
      ? 'No other job ends after both its due date and its present plan.'
      : `It delays ${formatCount(payers.length, 'other job')}.`;
  return (
    <Section title={title}>
      <div>
        <Typography variant="h4" component="p">
          {formatMoment(scenario.start, Math.ceil(end))}
        </Typography>
        <Note>
          {cost} {isProven ? 'Proven earliest.' : 'The earliest found.'}
        </Note>
      </div>
      <Stack direction="row" spacing={1}>
        <Button variant="outlined" onClick={() => accept(offer)}>
          Accept the order for this date
        </Button>
        <Button
          onClick={() =>
            onOpen({
              ...offer,
              name: `${order.id}: ${title.toLowerCase()}`,
              changes: [{ kind: 'rushOrder', job: order }],
            })
          }
        >
          See the plan
        </Button>
      </Stack>
      {payers.length > 0 && <Payers payers={payers} />}
    </Section>
  );
}

function PromiseView({ scenario, plan }: Planned): ReactElement {
  const [order, setOrder] = useState(() => firstOrder(scenario, 'NEW-1'));
  const [opened, setOpened] = useState<FoundPlan>();
  const run = useRun<PromiseAnswer>(
    'promise',
    useMemo(() => [scenario, plan, order], [scenario, plan, order]),
  );
  return (
    <>
      <Section title="When can we promise this order?">
        <OrderFields scenario={scenario} order={order} onChange={setOrder} />
        <Button
          variant="contained"
          disabled={run.phase === 'running'}
          sx={{ alignSelf: 'flex-start' }}
          onClick={() => run.start((options) => promiseDate(scenario, plan, order, options))}
        >
          Find the date
        </Button>
        <RunProgress run={run} />
      </Section>
      {run.result && (
        <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: '1fr 1fr', alignItems: 'start' }}>
          <OfferCard title="Without delaying anyone" offer={run.result.harmless} onOpen={setOpened} />
          <OfferCard title="If it jumps the queue" offer={run.result.jumpingTheQueue} onOpen={setOpened} />
        </Box>
      )}
      {opened && <PlanDialog found={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

export function PromiseTab(): ReactElement {
  return <WithPlan view={PromiseView} />;
}
