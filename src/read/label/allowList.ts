import { isSafeSrcSet, safeUrl } from '../../menu/safeUrl.js';
import type { LabelElement } from '../../menu/types.js';

const HTML_TAGS = new Set([
  ...['span', 'b', 'i', 'u', 's', 'em', 'strong', 'small', 'sub', 'sup', 'abbr', 'mark', 'del', 'ins'],
  ...['code', 'bdi', 'br', 'wbr', 'img', 'svg'],
]);
const SVG_TAGS = new Set(['g', 'path', 'circle', 'ellipse', 'rect', 'line', 'polyline', 'polygon', 'title']);

const ATTRIBUTES = new Set([
  ...['class', 'title', 'lang', 'dir', 'alt', 'width', 'height', 'aria-hidden', 'aria-label'],
  ...['loading', 'decoding', 'sizes'],
  ...['xmlns', 'viewbox', 'd', 'r', 'points', 'transform', 'opacity', 'clip-rule'],
]);
/** Hints, and plugins' notes to themselves. Nothing is lost with them. */
const IGNORED_ATTRIBUTE = /^(fetchpriority|data-no-translation|data-wpml(-.+)?)$/;
const ROLES = new Set(['img', 'presentation', 'none']);
/** `x`, `y1`, `cx`, `ry` and their kin. */
const COORDINATE_ATTRIBUTE = /^[cr]?[xy][12]?$/;
const PAINT_ATTRIBUTE = /^(fill|stroke)(-[a-z]+)?$/;
const BITMAP_DATA_URL = /^data:image\/(png|gif|jpeg|webp)[;,]/;

const STYLE_PROPERTIES = new Set([
  ...['color', 'background-color', 'opacity', 'fill', 'stroke'],
  ...['width', 'height', 'max-width', 'max-height', 'vertical-align', 'display', 'border-radius'],
]);
const SPACING_OR_TYPE_PROPERTY = /^(margin|padding|font|text)(-[a-z]+)*$/;
/** No `url()`, escape or comment: a style must not load anything. */
const PLAIN_VALUE = /^(?!.*(url|expression))[\w\s#%.,()+-]+$/is;

export const isAllowedTag = (name: string, isInSvg: boolean): boolean =>
  (isInSvg ? SVG_TAGS : HTML_TAGS).has(name);

function isAllowedAttribute(name: string, value: string): boolean {
  if (name === 'src') return BITMAP_DATA_URL.test(value) || safeUrl(value) !== undefined;
  if (name === 'role') return ROLES.has(value);
  if (name === 'srcset') return isSafeSrcSet(value);
  if (PAINT_ATTRIBUTE.test(name)) return PLAIN_VALUE.test(value);
  return ATTRIBUTES.has(name) || COORDINATE_ATTRIBUTE.test(name);
}

const isAllowedStyle = (property: string, value: string): boolean =>
  (STYLE_PROPERTIES.has(property) || SPACING_OR_TYPE_PROPERTY.test(property)) && PLAIN_VALUE.test(value);

function toReactName(name: string): string {
  if (name === 'class') return 'className';
  if (name === 'viewbox') return 'viewBox';
  if (name === 'srcset') return 'srcSet';
  if (name.startsWith('aria-')) return name;
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

function allowedStyle(css: string, refused: Set<string>): Record<string, string> {
  const style: Record<string, string> = {};
  for (const declaration of css.toLowerCase().split(';')) {
    const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
    if (isAllowedStyle(property, value)) style[toReactName(property)] = value;
    else if (property) refused.add(property);
  }
  return style;
}

/** The React props for the attributes that may stay. The names of the others are added to `refused`. */
export function allowedProps(attributes: Map<string, string>, refused: Set<string>): LabelElement['props'] {
  const props: LabelElement['props'] = {};
  for (const [name, value] of attributes) {
    if (name === 'style') {
      const style = allowedStyle(value, refused);
      if (Object.keys(style).length > 0) props.style = style;
    } else if (isAllowedAttribute(name, value)) {
      props[toReactName(name)] = value;
    } else if (!IGNORED_ATTRIBUTE.test(name)) {
      refused.add(name);
    }
  }
  return props;
}
