/** Written beside this file by `scripts/build-kernel.mts`. */
export const KERNEL_BASE64: string;
export const FLEET_KERNEL_BASE64: string;
export const LATENESS_KERNEL_BASE64: string;
export const SCHEDULE_KERNEL_BASE64: string;
