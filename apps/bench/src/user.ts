/** What every call of the CPU benchmark gets. */
export const USER = { id: 1, name: 'Ada', email: 'ada@example.com', roles: ['admin'], active: true }
