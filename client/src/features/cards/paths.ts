export const ownCardPath = '/card';
export const scanPath = '/scan';
