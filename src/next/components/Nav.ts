import { Nav as Plain } from '../../index.js';
import { Root } from './Root.js';

export const Nav: typeof Plain = { ...Plain, Root };
