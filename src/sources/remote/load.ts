import type { BoundSource, LoadContext } from '../bound-source.js';

export declare function loadSource(url: URL, context: LoadContext): Promise<BoundSource>;
