// Only React's development build acts on StrictMode and warns of hydration faults.
export default { define: { 'process.env.NODE_ENV': '"development"' } };
