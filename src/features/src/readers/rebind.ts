import type { Emit } from '../../../model/events.js';
import type { BoundSource, LiveSource } from '../bound-source.js';

/** Binds a file again only when an option that shapes its items has changed. */
export function rebinding(source: BoundSource, emit: Emit): LiveSource {
  let boundWith: unknown[] | undefined;
  return (context, pageUrl) => {
    const { options } = context;
    const { startFromCurrentNode, startingNodeOffset } = options;
    const inputs = [
      options.appRoot,
      options.currentMatch,
      options.showStartingNode,
      options.startingNodeUrl,
      startFromCurrentNode,
      startingNodeOffset,
      (startFromCurrentNode || startingNodeOffset > 0) && pageUrl,
      options.xpath,
      options.dataBindings,
      options.resources,
    ];
    if (boundWith?.every((input, index) => input === inputs[index])) return undefined;
    boundWith = inputs;
    return source({
      ...context,
      accept: (item, dataItem, values) =>
        emit('menu-item-data-bound', {
          item,
          dataItem,
          valuePath: values.join(options.pathSeparator),
        }),
    });
  };
}
