/** Hands files and printouts to the host, and says how that went. */
import type { PrintDocument } from '../../src-shared/bridge';
import { host } from '../host';
import { notify, notifyError } from '../store/notify';

/** Makes a file and offers it for saving. */
export async function saveExport(name: string, make: () => Uint8Array | Promise<Uint8Array>): Promise<void> {
  try {
    if (await host.saveFile({ name, bytes: await make() })) notify(`"${name}" was saved.`);
  } catch (error) {
    notifyError('The file could not be saved', error);
  }
}

export function saveTemplate(): void {
  void saveExport('Shopwright template.xlsx', async () =>
    (await import('../../src-shared/report/template')).templateWorkbook(),
  );
}

export type PrintTarget = 'printer' | 'pdf';

export async function printDocument(
  target: PrintTarget,
  make: () => PrintDocument | Promise<PrintDocument>,
): Promise<void> {
  try {
    const document = await make();
    if (target === 'printer') await host.print(document);
    // A browser only opens its print dialog, and does not say what came of it.
    else if ((await host.savePdf(document)) && host.kind === 'desktop') notify('The PDF was saved.');
  } catch (error) {
    notifyError(target === 'pdf' ? 'The PDF could not be saved' : 'The sheets could not be printed', error);
  }
}
