import { describe, expect, test } from 'vitest';
import { formatted, imported, notes, outline, refusal, TWO_JOBS, workbook } from './support';

const HEAD = 'Job,Qty,Due,Step,Machine,Setup (min),Time (min)';
const [A1, A2, B1] = [
  '0417,40,2027-01-05,10,Saw,6,30',
  '0417,40,2027-01-05,20,Lathe,15,90',
  '0418,1500,2027-01-14,10,Lathe,30,2160',
];
const cells = (...lines: string[]) => lines.map((line) => line.split(',').map((cell) => cell || null));

const SAME: Record<string, string | Uint8Array> = {
  'a report header, empty columns and a footer': `
    ,,ACME Ltd
    ,,Printed by:,J. Smith,,Date:,2027-01-04
    ,,Customer,All,Machine,All

    ,,Job,,Qty,Due,Step,Machine,Setup (min),Time (min)
    ,,0417,,40,2027-01-05,10,Saw,6,30
    ,,0417,,40,2027-01-05,20,Lathe,15,90

    ,,0418,,1500,2027-01-14,10,Lathe,30,2160
    ,,Rows:,,3
    ,,*** End of report ***`,
  'a units row': `Job,Qty,Due,Step,Machine,Setup,Time\n,pcs,yyyy-mm-dd,,,min,[h]\n0417,40,2027-01-05,10,Saw,6,0.5\n0417,40,2027-01-05,20,Lathe,15,1.5\n0418,1500,2027-01-14,10,Lathe,30,36`,
  'the unit in a title': `Open orders (all times in hours)\nJob,Qty,Due,Step,Machine,Setup,Time\n0417,40,2027-01-05,10,Saw,0.1,0.5\n0417,40,2027-01-05,20,Lathe,0.25,1.5\n0418,1500,2027-01-14,10,Lathe,0.5,36`,
  'group headings': `Order,,,Operation,,Time (h),\nNo,Qty,Due,No,Machine,Setup,Run\n0417,40,2027-01-05,10,Saw,0.1,0.5\n0417,40,2027-01-05,20,Lathe,0.25,1.5\n0418,1500,2027-01-14,10,Lathe,0.5,36`,
  'merged headings over two rows': workbook(
    { Orders: cells('Job,Qty,Due,Step,Machine,Minutes,', ',,,,,Setup,Run', A1, A2, B1) },
    { merges: ['A1:A2', 'B1:B2', 'C1:C2', 'D1:D2', 'E1:E2', 'F1:G1'] },
  ),
  'page breaks inside a job': `Open orders,,,,,,Page 1\n${HEAD}\n${A1}\nPage 1 of 2\n\f\nOpen orders,,,,,,Page 2\n${HEAD}\n,,,20,Lathe,15,90\n${B1}`,
  'subtotals of every kind': `${HEAD}\n${A1}\n${A2}\n0417 Total,,,,,21,120\n${B1}\n,,,,Subtotal,30,2160\n0418,,,Summe,,30,2160\n,,,,,51,2280\n合計,1540,,,,51,2280`,
  'a subtotal under merged order fields': workbook(
    { S: cells(HEAD, A1, ',,,20,Lathe,15,90', ',,,,Total,21,120', B1) },
    { merges: ['A2:A4', 'B2:B4', 'C2:C4'] },
  ),
  'subtotals with counts, or with only their machine': `${HEAD}\n${A2}\n${B1}\n,,,,Lathe,45,2250\n${A1}\nTotal for Saw,,,1,,6,30`,
  'headings repeated in capitals': `${HEAD}\n${A1}\n${HEAD.toUpperCase()}\n${A2}\n${B1}`,
  'a printed report': new TextEncoder().encode(
    [
      'Open orders',
      'Job    Qty  Due         Op  Work center  Setup min  Run min',
      '-----------------------',
      '0417    40  2027-01-05  10  Saw                  6       30',
      '                        20  Lathe               15       90',
      '0418  1500  2027-01-14  10  Lathe               30     2160',
    ].join('\n'),
  ),
  'a method of its own in each row': `Job,Make_Quantity,Promised_Date,Sequence,WC_Vendor,Est_Setup_Hrs,Run,Run_Method\n0417,40,1/5/2027,0,Saw,0.1,80,Parts/Hr\n0417,40,1/5/2027,1,Lathe,0.25,2.25,Min/Part\n0418,1500,1/14/2027,0,Lathe,0.5,36,Hrs`,
  'an end date for each step': `Job,Qty,End date,Step,Machine,Setup (min),Time (min)\n0417,40,2027-01-04,1.2,Saw,6,30\n0417,40,2027-01-05,1.10,Lathe,15,90\n${B1}`,
  'an order row above its steps': `${HEAD}\n0417,40,2027-01-05\n,,,10,Saw,6,30\n,,,20,Lathe,15,90\n0418,1500,2027-01-14\n,,,10,Lathe,30,2160`,
  'the job repeated, its fields given once': `${HEAD}\n${A1}\n0417,,,20,Lathe,15,90\n${B1}`,
  'ditto marks': `${HEAD}\n${A1}\n〃,〃,〃,20,Lathe,15,90\n${B1}`,
  'first-row order fields with steps out of order': `${HEAD}\n0417,40,2027-01-05,20,Lathe,15,90\n,,,10,Saw,6,30\n${B1}`,
  'a list grouped by machine': `Machine,Job,Qty,Due,Step,Setup (min),Time (min)\nSaw\n,0417,40,2027-01-05,10,6,30\nLathe\n,0417,40,2027-01-05,20,15,90\n,0418,1500,2027-01-14,10,30,2160`,
  'machines as section titles': `Job,Qty,Due,Step,Setup (min),Time (min)\nMachine: Saw\n0417,40,2027-01-05,10,6,30\nMachine: Lathe\n0417,40,2027-01-05,20,15,90\n0418,1500,2027-01-14,10,30,2160`,
  'jobs as section titles, each with headings': `Order:,0417\nQty,Due,Step,Machine,Setup (min),Time (min)\n40,2027-01-05,10,Saw,6,30\n40,2027-01-05,20,Lathe,15,90\n\nOrder:,0418\nQty,Due,Step,Machine,Setup (min),Time (min)\n1500,2027-01-14,10,Lathe,30,2160`,
  'headings that only their cells explain': `Job,Qty,Wanted,Nr. kroku,Machine,Setup (min),Czas (min)\n${A2}\n${A1}\n${B1}`,
  'named operations without numbers': `Job,Qty,Due,Operation,Machine,Setup (min),Time (min)\n0417,40,2027-01-05,Turn 2,Saw,6,30\n0417,40,2027-01-05,Face 1,Lathe,15,90\n0418,1500,2027-01-14,Turn 2,Lathe,30,2160`,
  'step numbers with letters': `${HEAD}\n0417,40,2027-01-05,OP100,Lathe,15,90\n0417,40,2027-01-05,OP20,Saw,6,30\n${B1}`,
  'setup and run for each machine': `,,,Saw,,Lathe,\nJob,Qty,Due,Setup,Run,Setup,Run\n0417,40,2027-01-05,6,30,15,90\n0418,1500,2027-01-14,,,30,2160`,
  'machines in the headings': `Job,Qty,Due,Price,Saw setup (min),Saw (h),Lathe setup (min),Lathe (h),Total (h)\n0417,40,2027-01-05,9.5,6,0.5,15,1.5,2\n0418,1500,2027-01-14,3,-,-,30,36,36\nTotal,1540,,,6,0.5,45,37.5,38`,
  'steps side by side': `Job,Qty,Due,Machine 1,Setup 1,Time 1,Machine 2,Setup 2,Time 2\n0417,40,2027-01-05,Saw,6,30,Lathe,15,90\n0418,1500,2027-01-14,Lathe,30,2160,,,`,
  'numbered operations side by side': `Job,Qty,Due,Op1 Machine,Op1 Setup,Op1 Mins,Op2 Machine,Op2 Setup,Op2 Mins\n0417,40,2027-01-05,Saw,6,30,Lathe,15,90\n0418,1500,2027-01-14,Lathe,30,2160,,,`,
  'a list from SAP': `
    04.01.2027   Order information system   1
    --------------------------------------------
    |Order|Material|Seq.|Act.|Work ctr|Op. qty|Unit|Basic fin.|Setup|Unit|Machine|Unit|
    |------------------------------------------|
    |0417 |P-1     |0   |0010|Saw     |40     |PC  |05.01.2027|6    |MIN |0,500  |H   |
    |0417 |P-1     |0   |0020|Lathe   |40     |PC  |05.01.2027|0,25 |H   |90     |MIN |
    |0418 |P-2     |0   |0010|Lathe   |1.500  |PC  |14.01.2027|30   |MIN |2.160  |MIN |
    |*    |        |    |    |        |1.580  |PC  |          |     |    |       |    |`,
  'an export from Odoo': `
    Reference,Product,Quantity To Produce,Deadline,Work Orders/Work Order,Work Orders/Work Center,Work Orders/Setup Time,Work Orders/Expected Duration,Work Orders/Real Duration,State
    0417,Bracket,40.00,2027-01-05 00:00:00,Cutting,Saw,6.0,30.0,0.0,Confirmed
    ,,,,Turning,Lathe,15.0,90.0,0.0,
    0418,Shaft,"1,500.00",2027-01-14 00:00:00,Turning,Lathe,30.0,"2,160.00",0.0,Confirmed`,
  'orders and operations on two sheets': workbook({
    Orders: cells('Job,Qty,Due', '0417,40,2027-01-05', '0418,1500,2027-01-14'),
    Routing: cells(
      'Job,Step,Machine,Setup (min),Time (min)',
      '0417,10,Saw,6,30',
      '0417,20,Lathe,15,90',
      '0418,10,Lathe,30,2160',
    ),
  }),
  'a cover, a summary and a hidden old list': workbook(
    {
      Cover: cells('Report,Open orders', 'Jobs,2', 'Hours,39'),
      Old: cells(HEAD, A1),
      Load: cells('Machine,Hours', 'Saw,1'),
      Data: cells(HEAD, A1, A2, B1),
    },
    { hidden: 'Old' },
  ),
  'a time per piece beside its total': `Job,Qty,Due,Step,Machine,Setup (min),Cycle (s),Total (min)\n0417,40,2027-01-05,10,Saw,6,45,36\n0417,40,2027-01-05,20,Lathe,15,135,105\n0418,1500,2027-01-14,10,Lathe,30,86.4,2190`,
  'pieces per hour': `Job,Qty,Due,Step,Machine,Setup (min),Pcs/hr\n0417,40,2027-01-05,10,Saw,6,80\n0417,40,2027-01-05,20,Lathe,15,26.6666666667\n0418,1500,2027-01-14,10,Lathe,30,41.6666666667`,
  'cells of every format': workbook({
    S: [
      HEAD.split(','),
      [
        formatted(417, '0000'),
        formatted(40, '0 "pcs"'),
        formatted(46392, 'd-mmm'),
        10,
        'Saw',
        formatted(6 / 1440, 'mm:ss'),
        formatted(30 / 1440, 'h:mm AM/PM'),
      ],
      ['0417', '40', 46392, '20', 'Lathe', '15', '1h30'],
      [
        formatted(18, '"04"00'),
        formatted(1500, '#,##0'),
        20270114,
        10,
        'Lathe',
        formatted(30, '0.0 "min"'),
        formatted(1.5, 'yyyy-mm-dd h:mm'),
      ],
    ],
  }),
};

test.each(Object.entries(SAME))('%s', (_, source) => expect(outline(imported(source))).toEqual(TWO_JOBS));

describe('alternative machines', () => {
  const routes = (text: string) =>
    outline(imported(`Job\tStep\tMachine\tTime (min)\nA\t10\t${text}\t5\nB\t10\tMill\t7`))[0];
  test.each([
    'Lathe, Mill',
    'Lathe;Mill',
    'Lathe | mill',
    'Lathe/Mill',
    'Lathe / Mill',
    'Lathe or Mill',
    'Lathe oder Mill',
    'Lathe、Mill',
    '"Lathe\nMill"',
  ])('%s', (text) => {
    expect(routes(text).toLowerCase()).toBe('a: lathe 5|mill 5');
  });
  test('a slash within a name', () => expect(routes('M/C 2')).toBe('A: M/C 2 5'));
  test('in columns of their own', () => {
    expect(
      outline(imported('Job,Machine,Time (min),Alt. machine,Alt. time (min)\nA,Lathe,5,Mill,8\nB,Saw,3,,')),
    ).toEqual(['A: Lathe 5|Mill 8', 'B: Saw 3']);
  });
  test('on a row without job and with the same step', () => {
    expect(outline(imported('Job,Step,Machine,Time (min)\nA,10,Saw,3\nA,20,Lathe,5\n,20,Mill,8'))).toEqual([
      'A: Saw 3, Lathe 5|Mill 8',
    ]);
  });
  test('machines in a work center', () => {
    const scenario = imported(
      'Job,Work center,Machine,Time (min)\nA,Lathes,L1,5\nB,Lathes,L2,5\nC,Lathes,,5',
    );
    expect(scenario.machines.map(({ id, workCenter }) => [id, workCenter])).toEqual([
      ['L1', 'Lathes'],
      ['L2', 'Lathes'],
    ]);
    expect(scenario.jobs[2].steps[0].options[0].on).toBe('Lathes');
  });
});

describe('one column for each machine', () => {
  test.each([
    ['Job,M1,M2,M3', 'M1 3, M3 0'],
    ['Job,Machine 1,Machine 2,Machine 3', 'Machine 1 3, Machine 3 0'],
    ['Job,Machine A,Machine B,Machine C', 'Machine A 3, Machine C 0'],
    ['Job,Cut time,Weld time,Finish time', 'Cut 3, Finish 0'],
    [',Saw,Drill,Processing', 'Saw 3, Processing 0'],
    ['Job,Saw,Zip code,Mill', 'Saw 3, Mill 0'],
    ['Job,101,102,103', '101 3, 103 0'],
    ['Auftrag,Säge [min],Drehen [min],Rüstplatz [min]', 'Säge 3, Rüstplatz 0'],
    ['工單,鋸床(分),車床(分),銑床(分)', '鋸床 3, 銑床 0'],
  ])('%s', (headings, route) =>
    expect(outline(imported(`${headings}\nJ1,3,,0\nJ2,4,5,6`))[0]).toBe(`J1: ${route}`),
  );
  test('with a route', () =>
    expect(outline(imported('Job,Route,Saw,Mill\nA,Mill > Saw,3,4'))).toEqual(['A: Mill 4, Saw 3']));
  test('a job twice is a fault', () =>
    expect(refusal('Job,Saw,Mill\nA,3,4\nA,5,6')).toContain('already in row 2'));
  test('a word among the times is a fault', () =>
    expect(refusal('Job,Saw,Mill\nA,3,tbd\nB,5,6\nC,1,2')).toContain('Row 2, column C'));
});

test.each(['Job,Machine,Setup (min),Time (h)', 'Job,Machine,Time (min),Setup (min)'])(
  'a second table headed %s is a fault',
  (headings) => {
    expect(refusal(`Job,Machine,Setup (min),Time (min)\nA,Saw,1,5\n\n${headings}\nB,Saw,1,5`)).toContain(
      'Row 4: these headings differ',
    );
  },
);

test.each([
  'Quantity done,1',
  'Pieces finished,1',
  'Rückgem. Gutmenge,1',
  '已汇报数量,1',
  'Remaining,3',
  'Progress,25%',
  '% complete,25',
])('progress from %s', (text) => {
  const [heading, value] = text.split(',');
  expect(
    imported(`Job,Qty,Machine,Time (min),${heading}\nA,4,Saw,8,${value}`).jobs[0].steps[0].progress,
  ).toBe(0.25);
});

test('one machine needs no column', () => {
  expect(outline(imported('Job,Processing time,Due (min)\nA,5,20\nB,7,9'))).toEqual([
    'A 20: Machine 5',
    'B 9: Machine 7',
  ]);
});

test('names that only sound like totals are read', () => {
  const scenario = imported(
    'Job,Customer,Machine,Time (min)\nSUM-1,Total,Saw,5\nTotal 5,Total Energies,Count and pack,7',
  );
  expect(outline(scenario)).toEqual(['SUM-1: Saw 5', 'Total 5: Count and pack 7']);
});

test('other columns are kept with the job or the step', () => {
  const [job] = imported(
    'Job,Machine,Time (min),Drawing,Tool,constructor\nA,Saw,5,D-1,Blade,x\nA,Mill,5,D-1,Cutter,x',
  ).jobs;
  expect(Object.entries(job.extra!)).toEqual([
    ['Drawing', 'D-1'],
    ['constructor', 'x'],
  ]);
  expect(job.steps.map(({ extra }) => extra)).toEqual([{ Tool: 'Blade' }, { Tool: 'Cutter' }]);
});

test('the rules of the floor have columns', () => {
  const { jobs, crews } = imported(`
    Job,Customer,Release,Weight,After,Any order,No waiting,Machine,Time (min),Family,Lag (h),Max lag (h),Material date,Unattended,No pause,Running on,Crew,% done
    A,Acme,2027-01-05,2,,no,yes,Saw,5,Steel,1,2,,,x,yes,Sawyers,25
    A,,,,,,,Paint,5,Red,,,2027-01-06 09:00,yes,,,,
    B,,,,A,ja,,Saw,5,Steel,,,,,,,,`);
  expect(jobs[0]).toMatchObject({ customer: 'Acme', release: '2027-01-05T00:00', weight: 2, noWait: true });
  expect(jobs[0].steps).toMatchObject([
    {
      family: 'Steel',
      lag: 60,
      maxLag: 120,
      noPause: true,
      runningOn: 'Saw',
      progress: 0.25,
      options: [{ crew: 'Sawyers' }],
    },
    { family: 'Red', notBefore: '2027-01-06T09:00', unattended: true },
  ]);
  expect(jobs[1]).toMatchObject({ after: ['A'], anyOrder: true, family: 'Steel' });
  expect(crews).toEqual([{ id: 'Sawyers', size: 1 }]);
});

test('what is left out or assumed is said', () => {
  const said = notes(
    'Job,Machine,Time,Entered,Status\nA,Saw,30,2026-12-05,Cancelled\nTotal,,30\nsee you Monday',
  );
  for (const part of [
    'read as minutes',
    'totals: row 3',
    '"see you Monday"',
    'no job has a due date',
    'cancelled',
  ])
    expect(said).toContain(part);
});

test('a list of times is read in the unit of its heading', () => {
  const { jobs, machines } = imported(
    workbook({
      Jobs: [
        ['Job', 'Machine', 'Times by rank (h)'],
        ['A', 'Saw', '1; 1.5'],
      ],
      Machines: [
        ['Machine', 'Maintenance (h)'],
        ['Saw', '0.5; 2'],
      ],
    }),
  );
  expect(jobs[0].steps[0].options[0].timeByRank).toEqual([60, 90]);
  expect(machines[0].maintenance?.time).toEqual([30, 120]);
});
