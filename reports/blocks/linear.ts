/** Blocks for a medium that can only put one thing after another: it neither draws, folds nor switches. */
import {
  type Block,
  type Blocks,
  type Chart,
  flattened,
  group,
  type Matrix,
  type SideBySide,
  type Tabs,
} from './block.ts';

export type LinearBlock = Exclude<Block, Matrix | Chart | Tabs | SideBySide>;

export function linear(blocks: Blocks): LinearBlock[] {
  return flattened(blocks).flatMap((block) => {
    switch (block.kind) {
      case 'matrix':
        return block.table;
      case 'chart':
        return linear(block.values);
      case 'tabs':
        return linear(block.tabs.map((tab) => group(tab.title ?? tab.keys.join(', '), tab.blocks)));
      case 'side-by-side':
        return linear(block.columns);
      default:
        return block;
    }
  });
}
