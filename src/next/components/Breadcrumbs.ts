'use client';

import { Breadcrumbs as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const Breadcrumbs = withRouter(Plain);
