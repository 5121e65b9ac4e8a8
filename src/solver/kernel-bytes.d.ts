/** Written beside this file by `scripts/build-kernel.mts`. */
export const KERNEL_BASE64: string;
