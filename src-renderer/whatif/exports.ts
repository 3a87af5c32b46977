import { localClock } from '../../src-shared/model/clock';
import { formatMoment } from '../../src-shared/report/format';
import type { Comparison } from '../../src-shared/whatif/comparison';
import { host } from '../host';
import { printLayout } from '../print/layout-setting';
import { notifyError } from '../store/notify';
import { useWorkspace } from '../store/workspace';

function title(): string {
  return `${useWorkspace.getState().scenario.name ?? 'Scenario'} - what-ifs`;
}

export async function saveMeetingPage(comparison: Comparison, changes: string[][]): Promise<void> {
  try {
    const { meetingPage } = await import('../../src-shared/whatif/meeting-page');
    const paper = printLayout.get().paper === 'Letter' ? 'Letter' : 'A4';
    const html = meetingPage(comparison, {
      title: title(),
      printedAt: formatMoment(localClock(), 0, 'full'),
      paper,
      changes,
    });
    await host.savePdf({ title: title(), html, paper, landscape: false });
  } catch (error) {
    notifyError('The PDF could not be saved', error);
  }
}

export async function saveWorkbook(comparison: Comparison, changes: string[][]): Promise<void> {
  try {
    const { comparisonSheets } = await import('../../src-shared/whatif/workbook');
    const { writeWorkbook } = await import('../../src-shared/report/workbook');
    await host.saveFile({
      name: `${title()}.xlsx`,
      bytes: writeWorkbook(comparisonSheets(comparison, changes)),
    });
  } catch (error) {
    notifyError('The workbook could not be saved', error);
  }
}
