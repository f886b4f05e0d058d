declare module 'virtual:manual-sections' {
  // eslint-disable-next-line @typescript-eslint/consistent-type-imports -- an ambient module has no relative imports
  const sections: import('./search-index.js').Section[];
  export default sections;
}
