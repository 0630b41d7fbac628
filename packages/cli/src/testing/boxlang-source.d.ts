declare module "*.bx" {
  const source: string;
  export default source;
}
