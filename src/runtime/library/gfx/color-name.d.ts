// Types for the color-name package, which has none.
// Tests: tests/runtime/colour.test.ts

declare module "color-name" {
  const colours: Readonly<Record<string, readonly [red: number, green: number, blue: number]>>;
  export default colours;
}
