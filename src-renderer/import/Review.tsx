import { Alert, Box, Button, DialogActions, LinearProgress, Stack, Tab, Tabs } from '@mui/material';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import type { Finding } from '../../src-shared/import/findings';
import type { Mapping } from '../../src-shared/import/mapping';
import { EmptyState } from '../components/EmptyState';
import { More } from '../components/Section';
import { notifyError } from '../store/notify';
import { useWorkspace } from '../store/workspace';
import { startScenario, updateOpenScenario } from './apply';
import { Changes } from './Changes';
import { Findings } from './Findings';
import type { Choices } from './messages';
import { ReadingChoices } from './ReadingChoices';
import { SheetTable } from './SheetTable';
import { Destination, Summary } from './Summary';
import { useReading } from './use-reading';

const CHANGES = -1;

interface Props {
  name: string;
  source: Uint8Array | string;
  intoOpen: boolean;
  onOtherFile(): void;
  onClose(): void;
}

/** How the file was read, and the choices that change it. Nothing is stored before the last button. */
export function Review({ name, source, intoOpen, onOtherFile, onClose }: Props): ReactElement {
  const [current] = useState(() => (intoOpen ? useWorkspace.getState().scenario : undefined));
  const updates = Boolean(current?.jobs.length);
  const [choices, setChoices] = useState<Choices>(() => ({
    takeShop: current?.machines.length === 0,
    standIns: useWorkspace.getState().extras.standIns,
  }));
  const [chosenTab, setTab] = useState<number>();
  // Each request starts the table afresh, so that it turns back to the fault from any page.
  const [shown, setShown] = useState<{ fault?: Finding; requests: number }>({ requests: 0 });
  const [saving, setSaving] = useState(false);
  const { reading, progress, failure } = useReading(source, current, choices);
  const ready = reading?.result.scenario !== undefined && !failure && !saving;
  const [pressed, setPressed] = useState<{ asNew: boolean }>();

  async function finish(asNew: boolean): Promise<void> {
    if (!reading) return;
    setSaving(true);
    try {
      if (asNew) await startScenario(reading, name);
      else updateOpenScenario(reading);
      onClose();
    } catch (error) {
      setSaving(false);
      notifyError('The job list could not be imported', error);
    }
  }

  // Leaving a field for the button reads the file again, so the press waits for that reading.
  const answerPress = useEffectEvent((asNew: boolean) => {
    setPressed(undefined);
    if (ready) void finish(asNew);
  });
  useEffect(() => {
    if (pressed && !progress) answerPress(pressed.asNew);
  }, [pressed, progress]);

  function body(): ReactElement {
    if (!reading)
      return (
        <EmptyState title={failure ? 'This file cannot be read' : `${progress?.stage}…`}>
          {failure ?? name}
        </EmptyState>
      );
    const { sheets, update, result } = reading;
    const showsChanges = updates && update !== undefined;
    const tab = showsChanges ? (chosenTab ?? CHANGES) : Math.max(0, chosenTab ?? 0);
    const sheet = sheets[Math.min(tab, sheets.length - 1)];
    const mapping = choices.mapping ?? reading.mapping;
    const mapper = { mapping, onChange: (next: Mapping) => setChoices({ ...choices, mapping: next }) };
    const faults = result.faults.filter((fault) => fault.sheet === sheet?.name);
    const show = (fault: Finding): void => {
      setShown({ fault, requests: shown.requests + 1 });
      setTab(sheets.findIndex((each) => each.name === fault.sheet));
    };
    return (
      <Stack direction="row" sx={{ flex: 1, minHeight: 0 }}>
        <Stack sx={{ flex: 1, minWidth: 0, pl: 2 }}>
          {(showsChanges || sheets.length > 1) && (
            <Tabs
              value={Math.min(tab, sheets.length - 1)}
              onChange={(_, next: number) => setTab(next)}
              aria-label="Views of the import"
            >
              {showsChanges && <Tab value={CHANGES} label="What changes" />}
              {sheets.map((each, index) => (
                <Tab
                  key={each.name}
                  value={index}
                  label={sheets.length > 1 ? each.name : 'How it was read'}
                />
              ))}
            </Tabs>
          )}
          {tab === CHANGES && update && <Changes update={update} keepsGone={choices.keepGone ?? false} />}
          {sheet && (
            <SheetTable
              key={`${sheet.name} ${shown.requests}`}
              {...mapper}
              sheet={sheet}
              faults={faults}
              shown={faults.find(({ message }) => message === shown.fault?.message) ?? faults[0]}
            />
          )}
          {!sheet && tab !== CHANGES && (
            <EmptyState title="No jobs in this file">It states only the shop.</EmptyState>
          )}
        </Stack>
        <Stack
          spacing={2}
          useFlexGap
          sx={{
            width: 330,
            p: 2,
            overflowY: 'auto',
            borderLeft: 1,
            borderColor: 'divider',
            overflowWrap: 'anywhere',
            '& > *': { flexShrink: 0 },
          }}
        >
          {failure && <Alert severity="error">{failure}</Alert>}
          <Summary {...{ reading, choices }} onChange={setChoices} />
          <Findings {...mapper} reading={reading} onShow={show} />
          <Destination {...{ reading, current, choices }} onChange={setChoices} />
          <More label="How the file is read">
            <ReadingChoices {...mapper} reading={reading} />
          </More>
        </Stack>
      </Stack>
    );
  }

  return (
    <>
      <Box sx={{ height: 4, borderTop: 1, borderColor: 'divider' }}>
        {progress && (
          <LinearProgress
            aria-label={progress.stage}
            variant={progress.share === undefined ? 'indeterminate' : 'determinate'}
            value={100 * (progress.share ?? 0)}
          />
        )}
      </Box>
      {body()}
      <DialogActions sx={{ borderTop: 1, borderColor: 'divider', px: 2 }}>
        <Button onClick={onOtherFile} sx={{ mr: 'auto' }}>
          Another file
        </Button>
        <Button onClick={onClose}>Cancel</Button>
        {updates && (
          <Button disabled={!ready} onClick={() => setPressed({ asNew: true })}>
            Make a new scenario instead
          </Button>
        )}
        <Button variant="contained" disabled={!ready} onClick={() => setPressed({ asNew: !current })}>
          {updates ? 'Update' : 'Import'}
        </Button>
      </DialogActions>
    </>
  );
}
