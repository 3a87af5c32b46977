import { localClock } from '../../src-shared/model/clock';
import { formatMoment } from '../../src-shared/report/format';
import type { Comparison } from '../../src-shared/whatif/comparison';
import { printDocument, saveExport } from '../export/save';
import { printLayout } from '../print/layout-setting';
import { nameOf } from '../store/database';
import { useWorkspace } from '../store/workspace';

function title(): string {
  return `${nameOf(useWorkspace.getState())} - what-ifs`;
}

export function saveMeetingPage(comparison: Comparison, changes: string[][]): void {
  void printDocument('pdf', async () => {
    const { meetingPage } = await import('../../src-shared/whatif/meeting-page');
    const paper = printLayout.get().paper === 'Letter' ? 'Letter' : 'A4';
    const printedAt = formatMoment(localClock(), 0, 'full');
    const html = meetingPage(comparison, { title: title(), printedAt, paper, changes });
    return { title: title(), html, paper, landscape: false };
  });
}

export function saveWorkbook(comparison: Comparison, changes: string[][]): void {
  void saveExport(`${title()}.xlsx`, async () => {
    const { comparisonSheets } = await import('../../src-shared/whatif/workbook');
    const { writeWorkbook } = await import('../../src-shared/report/workbook');
    return writeWorkbook(comparisonSheets(comparison, changes));
  });
}
