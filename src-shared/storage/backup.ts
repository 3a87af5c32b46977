import { z } from 'zod';
import { MOST_ISSUES } from '../model/issues';
import { list } from '../model/list';
import { isAbove, NewerReleaseError, refuseNewerWork } from './work';

export const BACKUP_FORMAT = 'shopwright-backup';
const BACKUP_VERSION = 1;

/** `content` is what a scenario file holds. It is judged when it is restored, each by itself. */
const storedScenario = z.object({ id: z.string(), savedAt: z.number(), content: z.unknown() });
const setting = z.object({ key: z.string(), value: z.unknown() });

const backupSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  version: z.literal(BACKUP_VERSION),
  createdAt: z.iso.datetime(),
  scenarios: z.array(z.unknown()),
  settings: list(setting).catch([]),
});

export type Backup = Omit<z.infer<typeof backupSchema>, 'scenarios'> & {
  scenarios: z.infer<typeof storedScenario>[];
};

export function isBackup(data: unknown): boolean {
  return z.object({ format: z.literal(BACKUP_FORMAT) }).safeParse(data).success;
}

export function writeBackup(contents: Pick<Backup, 'scenarios' | 'settings'>, createdAt: Date): string {
  const backup: Backup = {
    format: BACKUP_FORMAT,
    version: BACKUP_VERSION,
    createdAt: createdAt.toISOString(),
    ...contents,
  };
  return JSON.stringify(backup);
}

const DAMAGED = 'This backup is damaged.';

export function readBackup(data: unknown): Backup {
  if (isAbove(data, BACKUP_VERSION)) throw new NewerReleaseError('This backup');
  const parsed = backupSchema.safeParse(data);
  if (!parsed.success) throw new Error(DAMAGED);
  let unreadable = 0;
  const scenarios = parsed.data.scenarios.map((entry) => {
    const stored = storedScenario.safeParse(entry).data;
    if (!stored && ++unreadable > MOST_ISSUES) throw new Error(DAMAGED);
    refuseNewerWork(stored?.content);
    return stored ?? { id: '', savedAt: 0, content: null };
  });
  return { ...parsed.data, scenarios };
}
