import FlagOutlined from '@mui/icons-material/FlagOutlined';
import { Box, Button } from '@mui/material';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { copyOf } from '../../src-shared/model/plain-data';
import type { Goal } from '../../src-shared/model/scenario';
import { FormDialog } from '../components/FormDialog';
import { startSolving } from '../store/solving';
import { useWorkspace } from '../store/workspace';
import { goalLabel } from './choices';
import { GoalEditor } from './GoalEditor';

/** Names the open scenario's goal, and opens the editor. A changed goal is planned for at once. */
export function GoalButton(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const [editing, setEditing] = useState<{ goal: Goal | undefined }>();
  const confirm = (): void => {
    const goal = editing?.goal;
    setEditing(undefined);
    if (goal && goal !== scenario.goal) {
      useWorkspace.getState().edit('Change the goal', (draft) => (draft.scenario.goal = copyOf(goal)));
    }
    if (scenario.jobs.length > 0) void startSolving();
  };
  return (
    <>
      <Button
        variant="outlined"
        startIcon={<FlagOutlined />}
        onClick={() => setEditing({ goal: scenario.goal })}
      >
        <Box component="span" sx={{ maxWidth: 300, overflow: 'hidden', textOverflow: 'ellipsis' }}>
          Goal: {goalLabel(scenario)}
        </Box>
      </Button>
      {editing && (
        <FormDialog
          title="What should the plan aim for?"
          size="md"
          confirm="Plan for this goal"
          onConfirm={confirm}
          onClose={() => setEditing(undefined)}
        >
          <GoalEditor
            scenario={{ ...scenario, goal: editing.goal }}
            onChange={(goal) => setEditing({ goal })}
          />
        </FormDialog>
      )}
    </>
  );
}
