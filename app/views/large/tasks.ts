export const largeTasks = {};
