// The menus of four invented sites.
import { readMenu, readTerms } from 'react-navwalker';

/** A label, or a label with what lies under it. */
type Entry = string | [string, ...Entry[]];

const toSlug = (label: string) =>
  label
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^a-z ]/g, '')
    .trim()
    .replace(/ +/g, '-');

function toRows(entries: Entry[], folder = '/'): object[] {
  return entries.map((entry) => {
    const [label, ...below] = typeof entry === 'string' ? [entry] : entry;
    const url = `${folder}${toSlug(label)}/`;
    return { name: label, url, children: toRows(below, url) };
  });
}

const list = (labels: string) => labels.split(', ');

export const shop = readTerms(
  toRows(
    [
      [
        'Plants',
        ['Indoor', ...list('Easy care, Low light, Pet friendly, Large and tall, Trailing')],
        ['Outdoor', ...list('Perennials, Climbers, Grasses, Fruit trees')],
        ['Grow your own', ...list('Herbs, Vegetable seeds, Bulbs')],
      ],
      [
        'Pots',
        ['By material', ...list('Terracotta, Stoneware, Baskets')],
        ['By place', ...list('Windowsill, Floor, Hanging')],
      ],
      ['Tools', ...list('Watering, Pruning, Soil and feed')],
      'Gifts',
      'Sale',
    ],
    '/product-category/',
  ),
  { taxonomy: 'product_cat' },
);

const DEPARTMENT_PAGES = list(
  'Overview, Courses, Research groups, Staff, Seminars, Facilities, Alumni, Contact',
);
const faculty = (name: string, departments: string): Entry => [
  name,
  ...list(departments).map((department): Entry => [department, ...DEPARTMENT_PAGES]),
];

export const university = readMenu(
  toRows([
    [
      'Study',
      ['Undergraduate', ...list('Courses, Open days, How to apply, Fees')],
      'Postgraduate',
      'International students',
      'Accommodation',
    ],
    [
      'Faculties',
      faculty('Arts', 'Classics, English, History, Languages, Music, Philosophy, Theatre'),
      faculty('Engineering', 'Aerospace, Chemical, Civil, Computing, Electrical, Mechanical'),
      faculty('Health', 'Dentistry, Medicine, Nursing, Pharmacy, Physiotherapy'),
      faculty('Science', 'Biology, Chemistry, Earth sciences, Mathematics, Physics, Psychology'),
      faculty('Social sciences', 'Economics, Education, Geography, Law, Politics, Sociology'),
    ],
    ['Research', ...list('Institutes, Impact, Doctoral school, Publications')],
    ['Campus life', ...list('Sport, Societies, Wellbeing, Maps')],
    ['About', ...list('History, Governance, Jobs')],
  ]),
);
export const universityServices = readMenu(toRows(list('Students, Staff, Library, Give')));

export const newspaper = readMenu(
  toRows([
    'Local',
    ['World', ...list('Africa, Americas, Asia, Europe, Oceania')],
    ...list('Politics, Business, Opinion'),
    ['Sport', ...list('Football, Cricket, Sailing')],
    ...list('Culture, Science, Climate, Health, Travel, Food, Property, Puzzles, Obituaries, Weather'),
  ]),
);

export const council = {
  en: readMenu(
    toRows([
      ['Residents', ...list('Bins and recycling, Council tax, Housing, Schools')],
      ['Business', ...list('Licences, Rates')],
      'Planning',
      'Your council',
    ]),
  ),
  cy: readMenu(
    toRows(
      [
        ['Trigolion', ...list('Biniau ac ailgylchu, Treth gyngor, Tai, Ysgolion')],
        ['Busnes', ...list('Trwyddedau, Ardrethi')],
        'Cynllunio',
        'Eich cyngor',
      ],
      '/cy/',
    ),
  ),
};
