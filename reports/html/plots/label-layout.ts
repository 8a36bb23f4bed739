export interface LabelBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/**
 * The height of each label: as near to its own as it can be without touching another or leaving the plot.
 * The page's script runs this too, from its source, so it must refer to nothing outside itself.
 */
export function spreadLabels(labels: readonly LabelBox[], top: number, bottom: number, gap: number): number[] {
  const columns: { right: number; members: LabelBox[] }[] = [];
  for (const label of [...labels].sort((a, b) => a.x - b.x)) {
    const column = columns.at(-1);
    if (column && label.x < column.right) {
      column.members.push(label);
      column.right = Math.max(column.right, label.x + label.width);
    } else columns.push({ right: label.x + label.width, members: [label] });
  }

  const heights = new Map<LabelBox, number>();
  for (const { members } of columns) {
    // Labels that touch merge into a stack, centred on where its members want to be.
    const stacks: { start: number; members: LabelBox[] }[] = [];
    for (const label of members.sort((a, b) => a.y - b.y)) {
      let stack = [label];
      for (;;) {
        const wanted = stack.reduce((sum, { y }, place) => sum + y - place * gap, 0) / stack.length;
        const start = Math.max(top, Math.min(wanted, bottom - (stack.length - 1) * gap));
        const above = stacks.at(-1);
        if (!above || above.start + above.members.length * gap <= start) {
          stacks.push({ start, members: stack });
          break;
        }
        stack = [...above.members, ...stack];
        stacks.pop();
      }
    }
    for (const stack of stacks) {
      for (const [place, label] of stack.members.entries()) heights.set(label, stack.start + place * gap);
    }
  }
  return labels.map((label) => heights.get(label) ?? label.y);
}

/** From the end of a line to its label. Self-contained for the same reason. */
export function leaderPath({ x, y }: LabelBox, labelY: number): string {
  return `M${(x + 5).toFixed(1)},${y.toFixed(1)}L${(x + 12).toFixed(1)},${labelY.toFixed(1)}`;
}
