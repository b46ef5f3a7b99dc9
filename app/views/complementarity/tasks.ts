export const complementarityTasks = {};
