import ArrowBack from '@mui/icons-material/ArrowBack';
import ArrowForward from '@mui/icons-material/ArrowForward';
import ContentCopy from '@mui/icons-material/ContentCopy';
import DeleteOutlined from '@mui/icons-material/DeleteOutlined';
import { Alert, Card, IconButton, Stack, Tab, Tabs, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { stepNumber } from '../../src-shared/model/steps';
import { AddButton, RemoveButton } from '../components/list-buttons';
import { addStep, deleteStep, moveStep, type Spot } from './edits';
import { JobFields, type PanelProps } from './JobFields';
import { StepFields } from './StepFields';

interface Props extends PanelProps {
  faults: string[];
  onSpot(spot: Spot): void;
  onClose(): void;
}

/** Every setting of one job, and of one of its steps at a time. */
export function JobPanel({ scenario, spot, faults, onSpot, onClose }: Props): ReactElement {
  const { id, steps } = scenario.jobs[spot.job];
  const goToStep = (step: number): void => onSpot({ ...spot, step, option: 0 });
  const action = (
    label: string,
    icon: ReactElement,
    possible: boolean,
    run: () => void,
    offset: number,
  ): ReactElement => (
    <IconButton
      size="small"
      aria-label={label}
      title={label}
      disabled={!possible}
      onClick={() => {
        run();
        goToStep(spot.step + offset);
      }}
    >
      {icon}
    </IconButton>
  );

  return (
    <Card
      component="section"
      aria-label="Job details"
      sx={{ width: 410, flexShrink: 0, overflowY: 'auto', px: 2, pt: 1, pb: 2 }}
    >
      <Stack key={spot.job} spacing={2} useFlexGap>
        <Stack
          direction="row"
          sx={{ alignItems: 'center', justifyContent: 'space-between', mr: -1, mb: -0.5 }}
        >
          <Typography variant="h2" noWrap>
            Job {id}
          </Typography>
          <RemoveButton label="Close the details" onClick={onClose} />
        </Stack>
        {faults.map((fault) => (
          <Alert key={fault} severity="error">
            {fault}
          </Alert>
        ))}
        <JobFields scenario={scenario} spot={spot} />
        <Stack direction="row" spacing={0.25} useFlexGap sx={{ alignItems: 'center', mb: -2 }}>
          <Typography variant="h3" sx={{ mr: 'auto' }}>
            Steps
          </Typography>
          {action(
            'Move the step earlier',
            <ArrowBack fontSize="small" />,
            spot.step > 0,
            () => moveStep(spot, spot.step - 1),
            -1,
          )}
          {action(
            'Move the step later',
            <ArrowForward fontSize="small" />,
            spot.step < steps.length - 1,
            () => moveStep(spot, spot.step + 1),
            1,
          )}
          {action(
            'Duplicate the step',
            <ContentCopy fontSize="small" />,
            steps.length > 0,
            () => addStep(spot, true),
            1,
          )}
          {action(
            'Delete the step',
            <DeleteOutlined fontSize="small" />,
            steps.length > 1,
            () => deleteStep(spot),
            0,
          )}
          <AddButton
            label="Add a step"
            onClick={() => {
              addStep(spot);
              goToStep(spot.step + 1);
            }}
          />
        </Stack>
        {steps.length > 0 && (
          <>
            <Tabs
              value={spot.step}
              onChange={(_, step: number) => goToStep(step)}
              variant="scrollable"
              aria-label="Steps"
              sx={{ borderBottom: 1, borderColor: 'divider' }}
            >
              {steps.map((step, index) => (
                <Tab
                  key={index}
                  label={`${stepNumber(step, index)} ${step.name ?? step.options[0].on}`}
                  sx={{ minWidth: 0, px: 1.5 }}
                />
              ))}
            </Tabs>
            <StepFields key={spot.step} scenario={scenario} spot={spot} />
          </>
        )}
      </Stack>
    </Card>
  );
}
