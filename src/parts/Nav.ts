import { Back } from './Back.js';
import { Close } from './Close.js';
import { Drawer } from './Drawer.js';
import { Item } from './Item.js';
import { Level } from './Level.js';
import { Link } from './Link.js';
import { List } from './List.js';
import { Opener } from './Opener.js';
import { Panel } from './Panel.js';
import { Root } from './Root.js';
import { Toggle } from './Toggle.js';

/** The parts of a menu, with all its behaviour and no look. */
export const Nav = { Root, List, Item, Link, Toggle, Level, Panel, Drawer, Opener, Close, Back };
