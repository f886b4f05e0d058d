// Testing Library cleans up after each test only where the test functions are globals.
export default { test: { globals: true } };
