'use client';

import { MobileMenu as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const MobileMenu = withRouter(Plain);
