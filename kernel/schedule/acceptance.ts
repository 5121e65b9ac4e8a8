import { Edit, here, there } from './edit';
import { keep } from './plan';
import { goodCount, priceOfStock, undoStock } from './stock';

/** Drives an edit that leaves the stock as it is, and makes it if it adds less than `leeway`. */
export function tryOne(edit: Edit, leeway: f64): void {
  if (!(edit.drive() < leeway)) return;
  edit.make();
  keep();
}

/** The same for the edits `here` and `there` together, which must not overlap. */
export function tryBoth(leeway: f64): void {
  if (here.route === there.route) {
    tryOne(here.resume <= there.kept + 1 ? here.join(there) : there.join(here), leeway);
    return;
  }
  let price = here.drive() + there.drive();
  if (goodCount > 0 && here.route.depot !== there.route.depot) {
    const before = priceOfStock();
    if (!(price - before < leeway)) return;
    here.drawStock();
    there.drawStock();
    price += priceOfStock() - before;
    if (!(price < leeway)) undoStock();
  }
  if (!(price < leeway)) return;
  here.make();
  there.make();
  keep();
}
