'use client';

import { Nav } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const Root = withRouter(Nav.Root);
