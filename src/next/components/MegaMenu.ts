'use client';

import { MegaMenu as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const MegaMenu = withRouter(Plain);
