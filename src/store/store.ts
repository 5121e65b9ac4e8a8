import { Comparisons } from './comparisons';
import { Database } from './database';
import { Scenarios } from './scenarios';
import { Settings } from './settings';

/** All that Soonest remembers. Making one touches nothing on the disk, and never throws. */
export class Store {
  readonly database: Database;
  readonly scenarios: Scenarios;
  readonly comparisons: Comparisons;
  readonly settings: Settings;

  constructor(dataFolder: string) {
    this.database = new Database(dataFolder);
    this.scenarios = new Scenarios(this.database);
    this.comparisons = new Comparisons(this.database);
    this.settings = new Settings(this.database);
  }

  close(): void {
    this.database.close();
  }
}
