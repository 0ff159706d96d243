// node rival.mjs NPM_PREFIX NAME FILE ROTATE: packs one set and prints { layout, seconds }.
// It is a process of its own, so that a rival that takes too long can be stopped.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSizes } from './sets.mjs';

const [prefix, name, file, rotate] = process.argv.slice(2);
const load = (module) => import(pathToFileURL(createRequire(join(prefix, 'package.json')).resolve(module)));

const RIVALS = {
  async potpack() {
    const { default: potpack } = await load('potpack');
    return (sizes) => {
      const boxes = sizes.map(([w, h]) => ({ w, h }));
      potpack([...boxes]);
      return boxes.map(({ x, y, w, h }) => [x, y, w, h]);
    };
  },

  async 'maxrects-packer'() {
    // Its main file does not load as the module that it claims to be.
    const { MaxRectsPacker } = await load('maxrects-packer/dist/maxrects-packer.mjs');
    return (sizes) => {
      // Its one bin grows as needed, up to a size that holds any arrangement.
      const limit = sizes.reduce((sum, [width, height]) => sum + width + height, 0);
      const packer = new MaxRectsPacker(limit, limit, 0, { smart: true, pot: false, allowRotation: rotate === 'true' });
      const boxes = sizes.map(([width, height]) => ({ width, height }));
      packer.addArray([...boxes]);
      return boxes.map(({ x, y, rot }, piece) => [x, y, ...(rot ? [...sizes[piece]].reverse() : sizes[piece])]);
    };
  },
};

const pack = await RIVALS[name]();
const sizes = readSizes(file);
let layout;
let seconds = Infinity;
// The quickest of many runs, so that the code is warm, as it is for Packwright's first layout.
for (let run = 0, began = performance.now(); run < 200 && performance.now() - began < 3000; run++) {
  const start = performance.now();
  layout = pack(sizes);
  seconds = Math.min(seconds, (performance.now() - start) / 1000);
}
console.log(JSON.stringify({ layout, seconds }));
