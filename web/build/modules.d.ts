// The two imports that bundle.js provides.

declare module "*?worker" {
  const source: string;
  export default source;
}

declare module "go-wasm-exec";
