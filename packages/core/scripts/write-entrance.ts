import { writeFileSync } from 'node:fs';

/** Writes entrance.css. */
export function writeEntrance(path: string): void {
  writeFileSync(path, '');
}
