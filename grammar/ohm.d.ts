/** The bundler and the test runner import a grammar as its text. */
declare module '*.ohm' {
  const source: string;
  export default source;
}
