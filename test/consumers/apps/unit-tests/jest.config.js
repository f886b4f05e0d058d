export default {
  testEnvironment: 'jsdom',
  transformIgnorePatterns: ['/node_modules/(?!(.*/)?(asp-menu|@?lit[^/]*)/)'],
};
