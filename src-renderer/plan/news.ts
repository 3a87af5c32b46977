import { useMemo } from 'react';
import { nowOf } from '../../src-shared/model/clock';
import { isPlanned } from '../../src-shared/model/plan';
import { type Planned } from '../../src-shared/planning/edit';
import { whatMoved, type Move } from '../../src-shared/planning/moves';
import { formatCount } from '../../src-shared/report/format';
import { useSolving } from '../store/solving';
import { useWorkspace } from '../store/workspace';
import { useOutcome } from './apply-edit';
import { describeLateness } from './mover';

/** What the latest edit or replan did to the plan. */
export interface News {
  sentences: string[];
  notices: string[];
  moves: Move[];
  invitesReplan: boolean;
}

/** The plan before the latest change is the one that Undo would bring back. */
export function useNews(planned: Planned): News | undefined {
  const last = useWorkspace((state) => (state.future.length > 0 ? undefined : state.past.at(-1)));
  const running = useSolving((state) => state.running);
  const { outcome: latest, dismissed } = useOutcome();
  return useMemo(() => {
    const { scenario, plan } = last?.work ?? {};
    if (running || !scenario || !plan || !isPlanned(plan) || plan === planned.plan) return undefined;
    if (dismissed === planned.plan || scenario.start !== planned.scenario.start) return undefined;
    const isReplan = scenario === planned.scenario;
    const outcome = !isReplan && latest?.scenario === planned.scenario ? latest : undefined;
    if (!isReplan && !outcome) return undefined;
    const moves = whatMoved(plan, planned.plan, nowOf(planned.scenario));
    const moved =
      moves.length > 0
        ? `${formatCount(moves.length, 'step has', 'steps have')} moved (underlined).`
        : 'Nothing has moved.';
    return {
      sentences: [
        outcome?.summary ?? 'Planned again.',
        ...(isReplan || moves.length > 0 ? [moved] : []),
        ...describeLateness({ scenario, plan }, planned),
      ],
      notices: outcome?.notices ?? [],
      moves,
      invitesReplan: outcome?.invitesReplan ?? false,
    };
  }, [last, running, latest, dismissed, planned]);
}
