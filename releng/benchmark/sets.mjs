// The sets to pack: files with one "width height" per line.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const GENERATED = [
  { count: 100, seconds: 1 },
  { count: 1_000, seconds: 1 },
  { count: 10_000, seconds: 1 },
  { count: 100_000, seconds: 3, heap: '512m' },
  { count: 1_000_000, seconds: 20, heap: '2g' },
];

/** Sides from 8 to 128, the same on every run (the Lehmer generator MINSTD). */
export function generatedSets(folder) {
  return GENERATED.map(({ count, seconds, heap }) => {
    let state = count;
    const side = () => 8 + ((state = (state * 48271) % 2147483647) % 121);
    const file = join(folder, `random-${count}.txt`);
    writeFileSync(file, Array.from({ length: count }, () => `${side()} ${side()}\n`).join(''));
    return { name: `random-${count}`, file, seconds, heap };
  });
}

export function setsIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.txt'))
    .sort((one, other) => one.localeCompare(other, 'en', { numeric: true }))
    .map((file) => ({ name: basename(file, '.txt'), file: join(folder, file), seconds: 10 }));
}

/** The numbers of each line that is not blank or a comment. */
export function rowsOf(text) {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split(/\s+/).map(Number));
}

export function readSizes(file) {
  return rowsOf(readFileSync(file, 'utf8'));
}
