/** The page's script runs both functions too, from their source, so neither may refer to anything outside itself. */

/** The end of a line, and the width of its label. */
export interface LineEnd {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface Place {
  readonly x: number;
  readonly y: number;
}

/** `edge` is where the margin for labels begins, and `gap` is the height of one. */
export type Room = readonly [top: number, bottom: number, edge: number, gap: number];

/** A label stays at the end of a short line if that spot is free. The others line up in the margin, without touching. */
export function placeLabels(ends: readonly LineEnd[], [top, bottom, edge, gap]: Room): Place[] {
  const isFree = (end: LineEnd): boolean =>
    end.x + end.width <= edge &&
    ends.every((other) => other === end || Math.abs(other.y - end.y) >= gap || other.x >= end.x + end.width);

  // Labels that touch merge into a stack, centred on where its members want to be.
  const stacks: { start: number; members: LineEnd[] }[] = [];
  for (const end of ends.filter((one) => !isFree(one)).sort((a, b) => a.y - b.y)) {
    let members = [end];
    for (;;) {
      const wanted = members.reduce((sum, { y }, row) => sum + y - row * gap, 0) / members.length;
      const start = Math.max(top, Math.min(wanted, bottom - (members.length - 1) * gap));
      const above = stacks.at(-1);
      if (!above || above.start + above.members.length * gap <= start) {
        stacks.push({ start, members });
        break;
      }
      members = [...above.members, ...members];
      stacks.pop();
    }
  }
  return ends.map((end) => {
    const stack = stacks.find(({ members }) => members.includes(end));
    return stack ? { x: edge, y: stack.start + stack.members.indexOf(end) * gap } : { x: end.x, y: end.y };
  });
}

/** What ties a label to its line. The text is set off from the place by its own `dx`. */
export function leaderPath(end: LineEnd, place: Place): string {
  return `M${Math.min(end.x + 5, place.x + 2)},${end.y}H${place.x + 2}L${place.x + 13},${place.y.toFixed(1)}`;
}
