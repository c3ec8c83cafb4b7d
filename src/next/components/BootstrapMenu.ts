'use client';

import { BootstrapMenu as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const BootstrapMenu = withRouter(Plain);
