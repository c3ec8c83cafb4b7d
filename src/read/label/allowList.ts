import { safeUrl } from '../../menu/safeUrl.js';
import type { LabelElement } from '../../menu/types.js';

const HTML_TAGS = /^([ibus]|span|em|strong|small|su[bp]|w?br|img|abbr|mark|del|ins|code|bdi|svg)$/;
const SVG_TAGS = /^(g|path|circle|ellipse|rect|line|polyline|polygon|title)$/;
const ATTRIBUTES =
  /^(class|title|lang|dir|alt|width|height|aria-(hidden|label)|xmlns|viewbox|[dr]|points|transform|opacity|[cr]?[xy][12]?|(fill|clip)-rule|(fill|stroke)(-[a-z]+)?)$/;
const STYLES =
  /^((background-)?color|width|height|(margin|padding|font|text)(-[a-z]+)*|vertical-align|display|border-radius|opacity|fill|stroke)$/;
/** No `url()`, escape or comment: a style must not load anything. */
const PLAIN_VALUE = /^(?!.*(url|expression))[\w\s#%.,()+-]+$/is;

const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export const isAllowedTag = (name: string, inSvg: boolean): boolean =>
  (inSvg ? SVG_TAGS : HTML_TAGS).test(name);

function isAllowedAttribute(name: string, value: string): boolean {
  if (name === 'src') return /^data:image\/(png|gif|jpeg|webp)[;,]/.test(value) || !!safeUrl(value);
  if (name === 'role') return value === 'img';
  return ATTRIBUTES.test(name) && (!/^(fill|stroke)/.test(name) || PLAIN_VALUE.test(value));
}

/** The React props for the attributes that may stay. The names of the others are added to `refused`. */
export function allowedProps(attributes: Map<string, string>, refused: Set<string>): LabelElement['props'] {
  const props: LabelElement['props'] = {};
  for (const [name, value] of attributes) {
    if (name === 'style') {
      for (const declaration of value.toLowerCase().split(';')) {
        const [property = '', setting = ''] = declaration.split(':').map((part) => part.trim());
        if (STYLES.test(property) && PLAIN_VALUE.test(setting)) {
          ((props.style ??= {}) as Record<string, string>)[camelCase(property)] = setting;
        } else if (property) refused.add(property);
      }
    } else if (isAllowedAttribute(name, value)) {
      const key = name === 'class' ? 'className' : name === 'viewbox' ? 'viewBox' : name;
      props[/^aria/.test(key) ? key : camelCase(key)] = value;
    } else refused.add(name);
  }
  return props;
}
