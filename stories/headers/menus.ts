// The menus of four invented sites.
import { readMenu, type Appearance } from 'react-navwalker';
import basket from './pictures/basket.svg?no-inline';
import fern from './pictures/fern.svg?no-inline';
import stoneware from './pictures/stoneware.svg?no-inline';

/** A label, or a label with what lies under it. */
type Entry = string | [string, ...Entry[]];

const toSlug = (label: string) =>
  label
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^a-z ]/g, '')
    .trim()
    .replace(/ +/g, '-');

const picture = (src: string) => ({ src, width: 600, height: 400, alt: '' });

/** What the shop's editor chose on the Menus screen, by label. */
const CHOICES: Record<string, { appearance: Appearance; description?: string }> = {
  'Starter set': {
    appearance: { showAs: 'card', image: picture(fern) },
    description: 'Three plants that forgive you',
  },
  'Pet friendly': { appearance: { badge: 'New' } },
  Pots: { appearance: { submenu: 'columns' } },
  Terracotta: { appearance: { image: picture(fern) } },
  Stoneware: { appearance: { image: picture(stoneware) } },
  Baskets: { appearance: { image: picture(basket) } },
  'Glazed by hand': {
    appearance: { showAs: 'card', image: picture(stoneware) },
    description: 'No two are alike',
  },
  'Woven covers': {
    appearance: { showAs: 'card', image: picture(basket), badge: 'New' },
    description: 'Seagrass, in five sizes',
  },
  Sale: { appearance: { badge: '−20%' } },
  'Plant finder': { appearance: { showAs: 'button' } },
};

function toRows(entries: Entry[], folder = '/'): object[] {
  return entries.map((entry) => {
    const [label, ...below] = typeof entry === 'string' ? [entry] : entry;
    const url = `${folder}${toSlug(label)}/`;
    return { name: label, url, children: toRows(below, url), ...CHOICES[label] };
  });
}

const list = (labels: string) => labels.split(', ');

export const shop = readMenu(
  toRows(
    [
      [
        'Plants',
        ['Indoor', ...list('Easy care, Low light, Pet friendly, Large and tall, Trailing')],
        ['Outdoor', ...list('Perennials, Climbers, Grasses, Fruit trees')],
        ['Grow your own', ...list('Herbs, Vegetable seeds, Bulbs')],
        'Starter set',
      ],
      [
        'Pots',
        ['By material', ...list('Terracotta, Stoneware, Baskets')],
        ['By place', ...list('Windowsill, Floor, Hanging')],
        'Glazed by hand',
        'Woven covers',
      ],
      ['Tools', ...list('Watering, Pruning, Soil and feed')],
      'Gifts',
      'Sale',
      'Plant finder',
    ],
    '/product-category/',
  ),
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
