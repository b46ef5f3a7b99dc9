export const basinsTasks = {};
