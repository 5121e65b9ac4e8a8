export const ROUTES_LIST_ID = 'routes-list';

/** For after an action whose own button goes away with it. */
export function focusRoutes(): void {
  document.getElementById(ROUTES_LIST_ID)?.focus();
}
