import { OnDemand } from '../../dom/on-demand.js';

/** A closed bar has no use for it. Until it is there, branches open and close at once. */
export const motion = new OnDemand('animates branches', 'leave', () => import('./motion.js'));
