'use client';

import { ResponsiveMenu as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const ResponsiveMenu = withRouter(Plain);
