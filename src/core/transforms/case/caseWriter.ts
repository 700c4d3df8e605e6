import type { Casing } from '../../text/casing';
import { UnitBuilder } from '../../text/unitBuilder';
import { CASE_TABLES, IRREGULAR, mapUnit, type WordCase } from './caseTables';

/** Builds a text from stretches of a source, each in a letter case: through the tables, or else through `Casing`. */
export class CaseWriter {
  readonly output = new UnitBuilder();

  constructor(
    readonly source: string,
    private readonly casing: Casing,
  ) {}

  write(start: number, end: number, wordCase: WordCase): void {
    if (wordCase === 'keep') {
      this.output.add(this.source, start, end);
    } else if (!this.writeThroughTables(start, end, wordCase)) {
      this.output.add(this.casing[wordCase](this.source.slice(start, end)));
    }
  }

  private writeThroughTables(start: number, end: number, wordCase: WordCase): boolean {
    const { source, output } = this;
    const tables = CASE_TABLES[wordCase];
    if (!tables || !this.casing.isNeutral || !output.makeRoom(end - start)) return false;
    const { first, rest } = tables;
    const { units } = output;
    let { length } = output;
    for (let at = start; at < end; at++) {
      const mapped = mapUnit(at === start ? first : rest, source.charCodeAt(at));
      if (mapped === IRREGULAR) return false;
      units[length++] = mapped;
    }
    output.length = length;
    return true;
  }
}
