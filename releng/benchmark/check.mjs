// Checks layouts apart from any packer. A layout has one [x, y, width, height] per piece, in the order of the set.

/** The rivals compute in doubles, so edges may cross by this share of the box. */
const TOLERANCE = 1e-11;

/** The pieces' share of their bounding box, in percent. Throws if the layout is not valid. */
export function checkedFill(sizes, layout, rotate) {
  if (layout.length !== sizes.length) {
    throw new Error(`${layout.length} of ${sizes.length} pieces are placed`);
  }
  let area = 0;
  let right = 0;
  let top = 0;
  layout.forEach(([x, y, width, height], piece) => {
    const [givenWidth, givenHeight] = sizes[piece];
    const asGiven = width === givenWidth && height === givenHeight;
    const turned = rotate && width === givenHeight && height === givenWidth;
    if (!(asGiven || turned) || !(x >= 0 && y >= 0)) {
      throw new Error(`piece ${piece + 1} has the wrong size or lies outside`);
    }
    area += width * height;
    right = Math.max(right, x + width);
    top = Math.max(top, y + height);
  });
  checkOverlaps(layout, TOLERANCE * Math.max(right, top));
  return (100 * area) / (right * top);
}

/** Goes up through the pieces, keeping the highest piece so far over each stretch of x. */
function checkOverlaps(layout, tolerance) {
  const stretches = [];
  for (const [x, y, width, height] of [...layout].sort((one, other) => one[1] - other[1])) {
    const first = firstEndingAfter(stretches, x + tolerance);
    let end = first;
    for (; end < stretches.length && stretches[end].left < x + width - tolerance; end++) {
      if (stretches[end].top > y + tolerance) {
        throw new Error(`the piece at (${x}, ${y}) overlaps another`);
      }
    }
    stretches.splice(first, end - first, { left: x, right: x + width, top: y + height });
  }
}

function firstEndingAfter(stretches, x) {
  let low = 0;
  let high = stretches.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = stretches[middle].right > x ? [low, middle] : [middle + 1, high];
  }
  return low;
}
