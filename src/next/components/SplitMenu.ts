'use client';

import { SplitMenu as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const SplitMenu = withRouter(Plain);
