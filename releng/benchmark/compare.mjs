// Prints the table of releng/bench.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { checkedFill } from './check.mjs';
import { generatedSets, readSizes, rowsOf, setsIn } from './sets.mjs';

const RIVALS = ['potpack', 'maxrects-packer'];
const RIVAL_SECONDS = 30;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const run = (program, args, options) =>
  execFileSync(program, args.map(String), { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe', ...options });
const cell = (fill, seconds) => `${fill.toFixed(3)} % in ${Number(seconds.toPrecision(2))} s`;

const {
  values: { rotate = false, time },
  positionals: [npmPrefix, ...folders],
} = parseArgs({ options: { rotate: { type: 'boolean' }, time: { type: 'string' } }, allowPositionals: true });

function packwright(set, sizes) {
  const env = { ...process.env, ...(set.heap && { PACKWRIGHT_JAVA_OPTS: `-Xmx${set.heap}` }) };
  const args = ['solve', set.file, '--time', time ?? set.seconds, rotate ? '--rotate' : '--no-rotate'];
  const start = performance.now();
  const output = run(here('../../packwright'), args, { env });
  const seconds = (performance.now() - start) / 1000;
  return cell(checkedFill(sizes, rowsOf(output), rotate), seconds);
}

function firstLayout(set) {
  const classPath = ['model', 'solver'].flatMap((bundle) => {
    const target = here(`../../bundles/org.packwright.${bundle}/target`);
    return readdirSync(target).filter((file) => file.endsWith('.jar')).map((file) => join(target, file));
  });
  const args = ['-XX:+UseParallelGC', '-cp', classPath.join(delimiter), here('FirstLayout.java'), set.file, rotate];
  return cell(...rowsOf(run('java', args))[0]);
}

function rival(name, set, sizes) {
  try {
    const args = [here('rival.mjs'), npmPrefix, name, set.file, rotate];
    const { layout, seconds } = JSON.parse(run(process.execPath, args, { timeout: 1000 * RIVAL_SECONDS }));
    return cell(checkedFill(sizes, layout, rotate), seconds);
  } catch (error) {
    return error.code === 'ETIMEDOUT' ? `over ${RIVAL_SECONDS} s` : `failed: ${error.message.split('\n')[0]}`;
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'packwright-bench-'));
try {
  const headings = ['Set', 'Packwright, whole process', 'Its first layout', ...RIVALS];
  console.log(`| ${headings.join(' | ')} |\n|${'---|'.repeat(headings.length)}`);
  for (const set of folders.length ? folders.flatMap(setsIn) : generatedSets(scratch)) {
    const sizes = readSizes(set.file);
    const cells = [packwright(set, sizes), firstLayout(set), ...RIVALS.map((name) => rival(name, set, sizes))];
    console.log(`| ${[set.name, ...cells].join(' | ')} |`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
