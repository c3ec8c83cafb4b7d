'use client';

import { NavMenu as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const NavMenu = withRouter(Plain);
