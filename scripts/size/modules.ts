import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import { gzipSize, type Chunk } from './measure.js';

interface Piece {
  source: string;
  text: string;
}

interface ModuleSize {
  source: string;
  minified: number;
  saved: number;
}

/** The project's files count singly, and each dependency as a whole. */
function nameOf(source = 'inline CSS, and what the bundler adds'): string {
  const dependency = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source);
  return dependency?.[1] ?? source.replace(/^.*?(?=(src|styles)\/)/, '');
}

/** Cuts minified code into the pieces that came from each source. */
function piecesOf({ code, map }: Chunk): Piece[] {
  const traced = new TraceMap(map);
  const mappings = decodedMappings(traced);
  return code.split('\n').flatMap((line, row) =>
    [[0] as const, ...(mappings[row] ?? [])].map(([column, source], index, segments) => ({
      source: nameOf(source === undefined ? undefined : (traced.sources[source] ?? undefined)),
      text: line.slice(column, segments[index + 1]?.[0]),
    })),
  );
}

/** Each source's minified bytes, and the gzip bytes that leaving it out would save. */
export function sizesByModule(chunks: Chunk[]): ModuleSize[] {
  const pieces = chunks.flatMap(piecesOf);
  const textOf = (keep: (piece: Piece) => boolean): string =>
    pieces.flatMap((piece) => (keep(piece) ? piece.text : [])).join('');
  const total = gzipSize(textOf(() => true));
  return [...new Set(pieces.map(({ source }) => source))]
    .map((source) => ({
      source,
      minified: Buffer.byteLength(textOf((piece) => piece.source === source)),
      saved: total - gzipSize(textOf((piece) => piece.source !== source)),
    }))
    .sort((a, b) => b.saved - a.saved);
}
