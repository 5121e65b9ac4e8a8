export async function planRoutes(): Promise<void> {}
