import type { Scenario } from '../../src-shared/model/scenario';
import { notify } from './notify';
import { useWorkspace, type Draft } from './workspace';

/** Changes the open scenario, or what is kept with it, as one step of undo. */
export function editShop(label: string, recipe: (scenario: Scenario, draft: Draft) => void): void {
  useWorkspace.getState().edit(label, (draft) => recipe(draft.scenario, draft));
}

/** An edit that is announced with a way back. */
export function editWithUndo(
  label: string,
  notice: string,
  recipe: (scenario: Scenario, draft: Draft) => void,
): void {
  editShop(label, recipe);
  const step = useWorkspace.getState().past.at(-1);
  const undo = (): void => {
    const state = useWorkspace.getState();
    if (state.past.at(-1) === step) state.undo();
    else notify('Other changes came after that one. Use Undo at the top to go back step by step.');
  };
  notify(notice, { label: 'Undo', run: undo });
}
